import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { kitty, resolve } from "../../src/index.ts";
import { oneLine } from "../../transforms/text/quote.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { askTerminal, colorsOf, homeIn, inHex, THEMES, useDisplay } from "../support/terminals.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

const PARSE = `
import json
from kitty.config import load_config
bad = []
options = load_config("theme.conf", accumulate_bad_lines=bad)
colors = options._asdict()
print(json.dumps({
  "bad": [line.line for line in bad],
  "colors": {key: value.as_sharp for key, value in colors.items() if hasattr(value, "as_sharp")},
}))`;

const LIST = `
import json
from kittens.themes.collection import parse_theme
print(json.dumps(parse_theme("theme.conf", open("theme.conf", encoding="utf8").read())))`;

/** Runs Python, among kitty's own modules, on a theme. */
function runPython([program, flag], code, text, variables = {}) {
  const home = folder({ "theme.conf": text });
  const { stdout, stderr } = spawnSync(program, [flag, code], {
    cwd: home,
    env: homeIn(home, variables),
    encoding: "utf8",
  });
  return { ...JSON.parse(stdout), warnings: stderr };
}

function checkParser(parse) {
  it.each(THEMES)("reads %s with no warning", async (_, theme) => {
    const { terminal, ui } = resolve(theme);
    const colors = inHex({
      ...Object.fromEntries(terminal.ansi.map((color, index) => [`color${index}`, color])),
      background: terminal.background,
      cursor_text_color: terminal.cursorText,
      selection_foreground: terminal.selectionForeground,
      selection_background: terminal.selectionBackground,
      url_color: ui.link,
      inactive_border_color: ui.border,
      active_tab_background: ui.accent,
      tab_bar_background: ui.tabBar,
      mark1_background: ui.search,
    });
    expect(parse(await emitText(theme, kitty()))).toMatchObject({ bad: [], warnings: "", colors });
  });

  it("notices an unknown key and a bad colour", async () => {
    const text = await emitText(dusk, kitty());
    expect(parse(text.replace("url_color", "url_colour")).warnings).toContain("url_colour");
    expect(parse(text.replace(/^cursor .*/m, "cursor #12")).bad).toEqual(["cursor #12"]);
  });
}

describeWith("kitty", "kitty's parser", (program) => {
  checkParser((text) => runPython([program, "+runpy"], PARSE, text));

  it("lists the theme under its name and author", async () => {
    const text = oneLine(AWKWARD_TEXT).slice(0, -1);
    expect(runPython([program, "+runpy"], LIST, await emitText(dawn, kitty()))).toMatchObject({
      name: text,
      author: text,
    });
  });
});

// Unpacked, kitty's launcher does not find its modules, so Python is started by itself.
describeWith(
  ["terminals/python3", "terminals/root/usr/lib/kitty"],
  "The current kitty's parser",
  (python, PYTHONPATH) => {
    checkParser((text) => runPython([python, "-c"], PARSE, text, { PYTHONPATH }));

    it("finds a pair's colours for each style of the desktop", async () => {
      const code = `
import json, os, sys
# What the launcher would tell it.
sys.kitty_run_data = {"config_dir": os.path.expanduser("~/.config/kitty")}
from kitty.colors import theme_colors as found
found.refresh()
print(json.dumps(["#%06x" % spec["background"] for spec in (found.dark_spec, found.light_spec, found.no_preference_spec)]))`;
      const { home } = await followSteps("kitty", PAIR);
      const { stdout, stderr } = spawnSync(python, ["-c", code], {
        env: homeIn(home, { PYTHONPATH }),
        encoding: "utf8",
      });
      expect([stderr, JSON.parse(stdout)]).toEqual([
        "",
        [DARK, LIGHT, LIGHT].map(({ terminal }) => terminal.background.hex),
      ]);
    });
  },
);

describeWith(["kitty", "Xvfb"], "kitty", (program, xvfb) => {
  const display = useDisplay(xvfb);

  const files = { ".config/kitty/kitty.conf": ["font_size 9", "background #123456"] };
  itFollowsSteps("kitty", { files }, ({ home, theme }) =>
    expect(askTerminal([program], home, display).colors).toEqual(colorsOf(theme)),
  );
});
