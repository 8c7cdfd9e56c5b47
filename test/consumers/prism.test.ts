import { expect, it } from "vitest";
import { prism, resolve } from "../../src/index.ts";
import { textStyle } from "../../src/kit.ts";
import { describeInBrowser, fileUrl, painted } from "../support/browser.ts";
import { emitText } from "../support/emit.ts";
import { describeWith } from "../support/programs.ts";
import { THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

// biome-ignore lint/suspicious/noTemplateCurlyInString: it is the code to show.
const SAMPLE = '// remark\nclass Harbor { moor() { return "words" + 42 + `a${depth}`; } }';
const CAPTURES = {
  comment: "@comment",
  keyword: "@keyword",
  "class-name": "@type",
  function: "@function",
  string: "@string",
  number: "@number",
  interpolation: "@variable",
};

describeWith("/usr/share/nodejs/prismjs/prism.js", "Prism", (library) => {
  describeInBrowser("in Chromium", (open) => {
    /** A page with a style of its own for code, on which Prism has marked the sample up. */
    async function pageWith(css: string) {
      const own = "pre, code { color: red; background: none }";
      const html = `<!doctype html><meta charset="utf-8"><style>${css}</style><style>${own}</style><pre><code class="language-js">${SAMPLE}</code></pre>`;
      const page = await open(fileUrl("a.html", html));
      await page.addScriptTag({ path: library });
      await page.evaluate("Prism.highlightAll()");
      return page;
    }

    it.each(THEMES)("paints code in %s as Neovim would", async (_, theme) => {
      const css = await emitText(theme, prism());
      const page = await pageWith(css);
      const { foreground, background } = resolve(theme).ui;
      expect(await painted(page, "pre")).toMatchObject({ fg: foreground.hex, bg: background.hex });
      for (const [token, capture] of Object.entries(CAPTURES)) {
        const { fg, bold, italic } = textStyle(resolve(theme), capture);
        expect(await painted(page, `.token.${token}`), token).toMatchObject({ fg: fg.hex, bold, italic });
      }
      // The browser drops a rule that it cannot read.
      expect(await page.evaluate("document.styleSheets[0].cssRules.length")).toBe(
        css.replace(/\/\*.*\*\//g, "").match(/\{/g).length,
      );
    });

    it("paints a token as plain text when its rule is broken", async () => {
      const page = await pageWith((await emitText(dusk, prism())).replace(".token.keyword {", ".token..keyword {"));
      expect((await painted(page, ".token.keyword")).fg).toBe(resolve(dusk).ui.foreground.hex);
    });
  });
});
