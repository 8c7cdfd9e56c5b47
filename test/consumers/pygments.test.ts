import { expect, it } from "vitest";
import { extend, pygments, resolve } from "../../src/index.ts";
import { identifier, textStyle } from "../../src/kit.ts";
import { emitText } from "../support/emit.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { painted } from "../support/screen.ts";
import { THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const SAMPLE = '# remark\ndef harbor():\n    return "words" and 42\n';
const CAPTURES = { remark: "@comment", def: "@keyword", harbor: "@function", words: "@string", 42: "@number" };

describeWith(["/usr/bin/python3", "/usr/lib/python3/dist-packages/pygments"], "Pygments", (python) => {
  /** Follows the steps, and prints the sample and then the style's tokens that Pygments does not have. */
  async function highlight(theme, damage = (text: string) => text) {
    const module = identifier(resolve(theme).name);
    const dir = folder({ [`${module}.py`]: damage(await emitText(theme, pygments())) });
    const script = `
import sys
from pygments import highlight, formatters, lexers, token
from ${module} import ThemeStyle
print(highlight(sys.stdin.read(), lexers.PythonLexer(), formatters.TerminalTrueColorFormatter(style=ThemeStyle)))
# Generic.EmphStrong came with Pygments 2.16.
print("unknown:", *set(ThemeStyle.styles) - set(token.STANDARD_TYPES) - {token.Generic.EmphStrong}, end=".")`;
    return {
      ...runIn(dir, [python, "-c", script], {}, SAMPLE),
      css: () => runIn(dir, [python, `${module}.py`]).stdout,
    };
  }

  it.each(THEMES)("paints code in %s as Neovim would, and prints a style sheet", async (_, theme) => {
    const { stdout, stderr, css } = await highlight(theme);
    expect(stderr).toBe("");
    expect(stdout).toMatch(/unknown:\.$/);
    for (const [text, capture] of Object.entries(CAPTURES)) {
      const { fg, bold, italic } = textStyle(resolve(theme), capture);
      expect(painted(stdout).at(text), text).toEqual({
        fg: fg.hex,
        bold: bold || undefined,
        italic: italic || undefined,
      });
    }
    expect(css()).toContain(`.highlight { background: ${resolve(theme).ui.background};`);
  });

  it("takes no word of a theme's for the file's encoding", async () => {
    expect((await highlight(extend(dusk, { meta: { displayName: "Night coding: blue" } }))).stderr).toBe("");
  });

  it("notices a broken colour and a misspelt token", async () => {
    expect((await highlight(dusk, (text) => text.replace("noinherit #", "noinherit "))).stderr).toContain(
      "wrong color format",
    );
    expect((await highlight(dusk, (text) => text.replace("Name.Tag", "Name.Tags"))).stdout).toContain(
      "unknown: Token.Name.Tags",
    );
  });
});
