import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { onScreen, painted } from "../support/screen.ts";
import { installed, KEEL, patched, runIn, THEMES } from "../support/tools.ts";

const CONFIG = ".config/nushell/config.nu";

describeWith(["nushell/nu", "tmux"], "the nushell port", (nu) => {
  function evaluate(home: string, code: string, env = {}) {
    const { stdout, stderr } = runIn(home, [nu, "--config", CONFIG, "-c", code], { FORCE_COLOR: "1", ...env });
    return { complaints: stderr, ...painted(stdout) };
  }

  async function activated(theme, changes?) {
    const { home, line } = await installed("nushell", theme, changes);
    writeFiles(home, { [CONFIG]: [line], "notes/a.txt": "" });
    return home;
  }

  it.each(THEMES)("paints code, tables and file names in $name", async (theme) => {
    const code = `print ('if 42 { "text" }' | nu-highlight) ([{ heading: 1.5 }] | table) (ls | table)`;
    const { complaints, at } = evaluate(await activated(theme), code);
    const fg = (capture: string) => textStyle(theme, capture).fg.hex;
    expect(complaints).toBe("");
    expect(["42", "text", "1.5"].map((word) => at(word).fg)).toEqual(["@number", "@string", "@number.float"].map(fg));
    expect([at("heading").fg, at("notes").fg]).toEqual([theme.ui.title.hex, theme.ui.blue.hex]);
  });

  it("sets every colour that Nushell sets by default", async () => {
    const { home, text } = await installed("nushell", KEEL);
    const keys = JSON.parse(runIn(home, [nu, "-n", "-c", "$env.config.color_config | columns | to json"]).stdout);
    // That one is plain on purpose, so that the cursor shows within a selection.
    expect(keys.filter((key) => !text.includes(` ${key}: `))).toEqual(["selection_cursor"]);
  });

  it("paints the completion menu", async () => {
    const screen = await onScreen({ command: nu, home: await activated(KEEL) }, async ({ press, showing }) => {
      await showing("~>");
      press("str c", "Tab");
      return showing("camel-case", "capitalize");
    });
    expect(screen.at("amel-case")).toMatchObject({ fg: KEEL.ui.menuSelectionText.hex, bg: KEEL.ui.menuSelection.hex });
  });

  const files = { [CONFIG]: ['$env.config.table.mode = "ascii_rounded"', '$env.config.color_config.header = "red"'] };
  itFollowsSteps("nushell", { files }, ({ home, theme, isUsers }) => {
    const { complaints, at, text } = evaluate(home, "[{ heading: 1 }] | table");
    expect([complaints, at("heading").fg, text.includes(".---")]).toEqual(["", theme.ui.title.hex, isUsers]);
  });

  it("leaves the user's LS_COLORS alone", async () => {
    expect(evaluate(await activated(KEEL), "ls | table", { LS_COLORS: "di=35" }).at("notes").fg).toBe(5);
  });

  it("takes overrides, patched into a user's config", () => {
    const config = ['$env.config.table.mode = "ascii_rounded"', "# THEME", "# END"];
    const { home } = patched(CONFIG, config, 'nushell({ overrides: { "header.bg": "#123456" } })');
    const { complaints, at, text } = evaluate(home, "[{ heading: 1 }] | table");
    expect([complaints, at("heading").bg, text]).toEqual(["", "#123456", expect.stringContaining(".---")]);
  });

  it("complains of a broken file", async () => {
    const home = await activated(KEEL, { damage: (text) => text.replace("config.explore =", "config.exploar =") });
    expect(evaluate(home, "1").complaints).toMatch(/Unknown config option/);
  });
});
