import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { css, defineTheme, resolve } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { DARK, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

describeWith("chromium", "CSS in Chromium", (executablePath) => {
  let browser: Awaited<ReturnType<typeof chromium.launch>>;
  let page: Awaited<ReturnType<typeof browser.newPage>>;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  /** The properties that reach the body of a page which has the text inline, and the lines that gave no colour. */
  async function load(text) {
    await page.setContent(`<style>${text}</style><body class="themed">`);
    const { values, colors, rest } = await page.evaluate(() => {
      const style = getComputedStyle(document.body);
      const names = [...(document.styleSheets[0].cssRules[0]?.style ?? [])];
      const entries = names.map((name) => [name, style.getPropertyValue(name)]);
      const colors = entries.filter(([, value]) => CSS.supports("color", value)).length;
      return { values: Object.fromEntries(entries), colors, rest: document.body.textContent };
    });
    return { values, rest, lost: text.match(/^ {2}--(?!.*color-scheme)/gm).length - colors };
  }

  it.each(THEMES)("defines every property of %s as a colour", async (name, theme) => {
    const { ui, terminal, groups, background } = resolve(theme);
    expect(await load(await emitText(theme, css()))).toMatchObject({
      lost: 0,
      rest: "",
      values: {
        [`--${name}-color-scheme`]: background,
        [`--${name}-selection-text`]: ui.selectionText.hex,
        [`--${name}-syntax-comment`]: (groups.Comment?.fg ?? ui.foreground).hex,
        [`--${name}-terminal-cursor-text`]: terminal.cursorText.hex,
        [`--${name}-ansi-9`]: terminal.ansi[9].hex,
      },
    });
  });

  it("takes a prefix, a selector, shades and any palette name", async () => {
    const palette = { "a b;}": "#111111", rosé: { 100: "#222222" }, sea: { base: "#333333", bright: "#abcdef" } };
    const theme = defineTheme({ name: "v1.2", background: "dark", palette });
    const { values, lost } = await load(await emitText(theme, css({ prefix: "", selector: ".themed" })));
    expect(lost).toBe(0);
    expect(values).toMatchObject({
      "--palette-a b;}": "#111111",
      "--palette-rosé-100": "#222222",
      "--palette-sea": "#333333",
      "--palette-sea-bright": "#abcdef",
    });
    expect((await load(await emitText(theme, css()))).values["--v1-2-palette-sea"]).toBe("#333333");
  });

  it("follows the reader's colour scheme with a pair", async () => {
    const text = await emitText(PAIR, css());
    for (const { background: colorScheme, ui } of [DARK, LIGHT]) {
      await page.emulateMedia({ colorScheme });
      expect((await load(text)).values).toMatchObject({
        "--keel-color-scheme": colorScheme,
        "--keel-background": ui.background.hex,
      });
    }
  });

  it("loses a bad colour, and all after a comment that is closed early", async () => {
    const text = await emitText(dusk, css());
    expect((await load(text.replace("#171b24", "#171b2"))).lost).toBe(1);
    expect((await load(text.replace("Name:", "*/ {"))).lost).toBeGreaterThan(100);
  });
});
