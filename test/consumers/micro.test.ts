import { expect, it } from "vitest";
import { textStyle } from "../../src/kit.ts";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { onScreen } from "../support/screen.ts";
import { dusk, glass } from "../support/themes.ts";

describeWith(["more-targets/micro", "tmux"], "micro", (micro) => {
  function open(home: string, ...wanted: string[]) {
    writeFiles(home, { "a.py": ["first = 1", "# remark", "while first:", '    first = "words"'] });
    return onScreen({ command: `${micro} -clipboard internal a.py`, home }, (screen) => screen.showing(...wanted));
  }
  const files = { ".config/micro/settings.json": ['{ "colorscheme": "monokai", "statusformatl": "mine" }'] };

  itDarkThenLight("paints code and its bars", "micro", { files }, async (theme, { home, hasOwnConfig }) => {
    const bar = hasOwnConfig ? "mine" : "a.py (";
    const screen = await open(home, "words", bar);
    const { ui } = theme;
    for (const [text, capture] of Object.entries({ remark: "@comment", while: "@keyword", words: "@string" })) {
      const { fg, bold, italic } = textStyle(theme, capture);
      expect(screen.at(text), text).toEqual({
        fg: fg.hex,
        bg: ui.background.hex,
        bold: bold || undefined,
        italic: italic || undefined,
      });
    }
    expect(screen.at("first")).toEqual({ fg: ui.foreground.hex, bg: ui.cursorLine.hex });
    expect(screen.at(bar)).toEqual({ fg: ui.barText.hex, bg: ui.bar.hex });
    expect(screen.colors.filter((color) => typeof color === "number")).toEqual([]);
  });

  it("leaves a transparent theme's background to the terminal", async () => {
    expect((await open((await followSteps("micro", glass)).home, "words")).at("while").bg).toBeUndefined();
  });

  it("complains of a broken line", async () => {
    const { home } = await followSteps("micro", dusk, replacing("color-link todo", "colour todo"));
    expect((await open(home, "not valid")).text).toContain("colour todo");
  });
});
