import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { read, writeFiles } from "../support/project.ts";
import { painted } from "../support/screen.ts";
import { installed, KEEL, pathWith, runIn, THEMES } from "../support/tools.ts";

const SAMPLES = {
  "a.js": ["// remark", "function greet(who) {", '  if (who) return "hello\\n" + 42;', "  return true;", "}"],
  "b.md": ["# Heading", "", "**strong** and *slanted*"],
  "c.json": ['{ "setting": 0 }'],
  "d.rs": ["#[derive(Debug)]", "struct Point;", "fn main() { println!(); }"],
};

/** Words of the samples, with the capture that Neovim gives each. */
const CAPTURES = {
  remark: "@comment",
  function: "@keyword.function",
  greet: "@function",
  who: "@variable.parameter",
  if: "@keyword.conditional",
  hello: "@string",
  "\\n": "@string.escape",
  "+": "@operator",
  "42": "@number",
  true: "@boolean",
  setting: "@property",
  derive: "@attribute",
  Point: "@type",
  println: "@function.macro",
  Heading: "@markup.heading",
  strong: "@markup.strong",
  slanted: "@markup.italic",
};

for (const id of ["tools-stable/bat", "tools-current/bat"]) {
  describeWith(id, `the tmtheme port, in ${id}`, (bat) => {
    async function show(theme, changes?) {
      const { home, line } = await installed("tmtheme", theme, changes);
      writeFiles(home, SAMPLES);
      const script = `${line} && bat --color=always --italic-text=always --style=plain ${Object.keys(SAMPLES).join(" ")} >shown`;
      const { stdout, stderr } = runIn(home, ["sh", "-c", script], pathWith(bat));
      const complaints = stderr + (stdout.match(/^.*(?:fail|error|warn).*$/gim) ?? []).join("\n");
      return { complaints, ...painted(read(home, "shown")) };
    }

    it.each(THEMES)("shows code in $name as Neovim does", async (theme) => {
      const { complaints, at } = await show(theme);
      expect(complaints).toBe("");
      for (const [word, capture] of Object.entries(CAPTURES)) {
        const { fg, bold, italic } = textStyle(theme, capture);
        expect({ bold: false, italic: false, ...at(word) }, word).toEqual({ fg: fg.hex, bold, italic });
      }
    });

    const colorOfText = (home: string, ...flags: string[]) => {
      writeFiles(home, SAMPLES);
      const { stdout, stderr } = runIn(home, [bat, "--color=always", ...flags, "a.js"]);
      return [stderr, painted(stdout).at("hello").fg];
    };

    itFollowsSteps(
      "tmtheme",
      { env: pathWith(bat), files: { ".config/bat/config": ['--theme="TwoDark"', "--style=plain"] } },
      ({ home, theme }) => {
        expect(colorOfText(home)).toEqual(["", textStyle(theme, "@string").fg.hex]);
      },
    );

    it("holds both halves of a pair", async () => {
      const { home } = await followSteps("tmtheme", PAIR, { env: pathWith(bat) });
      for (const theme of [DARK, LIGHT])
        expect(colorOfText(home, `--theme=${theme.background}`)).toEqual(["", textStyle(theme, "@string").fg.hex]);
    });

    it("takes an override of a rule", async () => {
      const { at } = await show(KEEL, { options: { overrides: { "string.foreground": "#123456" } } });
      expect(at("hello").fg).toBe("#123456");
    });

    it("complains of a broken file", async () => {
      const { complaints } = await show(KEEL, { damage: (text) => text.replace("</array>", "") });
      expect(complaints).toMatch(/Unknown theme/);
    });
  });
}
