import { expect, it } from "vitest";
import { starship as port } from "../../transforms/targets/tools/index.ts";
import { emitText } from "../support/emit.ts";
import { instructions, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { painted } from "../support/screen.ts";
import { KEEL, patched, runIn, THEMES } from "../support/tools.ts";

const CONFIG = ".config/starship.toml";
const OWN = [
  'format = "$directory[mine](accent)[bright](bright-purple)$character"',
  "[palettes.other]",
  'red = "#ff0000"',
];

describeWith("tools-current/starship", "the starship port", (starship) => {
  function prompt(home: string) {
    const { stdout, stderr } = runIn(home, [starship, "prompt", "--status=1"]);
    return { complaints: stderr, ...painted(stdout) };
  }
  const pasted = (text: string) => folder({ [CONFIG]: [text, ...OWN] });

  it.each(THEMES)("recolours the built-in modules and the user's own styles in $name", async (theme) => {
    const text = await emitText(theme, port());
    expect(text.split("\n")).toContain(instructions("starship", theme).line.replace(/ \(.*/, ""));
    const { complaints, at } = prompt(pasted(text));
    const { ansi } = theme.terminal;
    expect(complaints).toBe("");
    expect(["~", "❯", "bright", "mine"].map((word) => at(word).fg)).toEqual(
      [ansi[6], ansi[1], ansi[13], theme.ui.accent].map(String),
    );
  });

  itFollowsSteps("starship", { files: { [CONFIG]: ['palette = "other"', ...OWN] } }, ({ home, theme, isUsers }) => {
    const { complaints, at, text } = prompt(home);
    expect([complaints, at("❯").fg, text.includes("mine")]).toEqual(["", theme.terminal.ansi[1].hex, isUsers]);
  });

  it("takes overrides, patched into a user's config", () => {
    const { home } = patched(CONFIG, ["# THEME", "# END", ...OWN], 'starship({ overrides: { red: "#123456" } })');
    const { complaints, at } = prompt(home);
    expect([complaints, at("❯").fg]).toEqual(["", "#123456"]);
  });

  it("complains of a broken file", async () => {
    const text = await emitText(KEEL, port());
    expect(prompt(pasted(text.replace('palette = "', "$&x"))).complaints).toMatch(/Could not find color palette/);
  });
});
