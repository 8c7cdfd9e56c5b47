import { expect, it } from "vitest";
import { simulateVision } from "../../src/core/color/vision.ts";
import { xtermHex } from "../../src/core/color/xterm.ts";
import { MODES } from "../../src/core/theme/resolved.ts";
import { color, defineTheme, extend, family, htmlPreview, resolve, vimColorscheme } from "../../src/index.ts";
import keelDark from "../../themes/keel/dark.ts";
import keelLight from "../../themes/keel/light.ts";
import { renderPage } from "../../transforms/preview/page.ts";
import { pageData } from "../../transforms/preview/page-data.ts";
import { describeInBrowser, eventually, fileUrl, painted, token } from "../support/browser.ts";
import { emitText } from "../support/emit.ts";
import { AWKWARD_TEXT, dawn, dusk, glass } from "../support/themes.ts";

const pageOf = async (spec) => fileUrl("preview.html", await emitText(spec, htmlPreview()));
const names = (page) => page.locator("#rows [role=rowheader]").allTextContents();
const cells = (page) => page.locator("#rows [role=row]").first().locator("> *").allTextContents();
const choose = (page, label) => page.locator("#switches label", { hasText: label }).click();
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);
const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

const small = extend(dusk, {
  name: "small",
  palette: { sea: "#102a43", warm: { coral: "#ff7f66", sand: "#e9d8a6" } },
  groups: {
    "@comment": { link: "Aside" },
    Aside: { link: "Comment" },
    Faint: { fg: "#3a4150" },
    DiagnosticUnderlineError: { sp: "#ff0055", undercurl: true },
    Pmenu: { fg: "#111111", bg: "#eeeeee" },
    PmenuKind: { fg: "#000000" },
  },
});

it("gives the same page on every run", async () => {
  expect(await emitText(small, htmlPreview())).toBe(await emitText(extend(small, { name: "small" }), htmlPreview()));
});

it("refuses an option that it does not have", () => {
  expect(() => htmlPreview({ title: "x" })).toThrow('htmlPreview() has no option "title"');
});

describeInBrowser("the preview page", (open) => {
  it.each([keelDark, keelLight])("paints $name's editor, status lines and terminal as resolved", async (theme) => {
    const { groups: g, statusline, terminal } = resolve(theme);
    const page = await open(await pageOf(theme));
    const expected = [
      [["@comment"], { fg: g.Comment.fg.hex, bg: g.Normal.bg.hex, italic: g.Comment.italic === true }],
      [["@string"], { fg: g.String.fg.hex }],
      [["LineNr"], { fg: g.LineNr.fg.hex }],
      [["CursorLineNr"], { fg: g.CursorLineNr.fg.hex }],
      [["CursorLine", "@variable.member"], { fg: g["@variable.member"].fg.hex, bg: g.CursorLine.bg.hex }],
      [["@type", "Visual"], { fg: g["@type"].fg.hex, bg: g.Visual.bg.hex }],
      [["@variable", "Search"], { bg: g.Search.bg.hex }],
      [["@variable", "CurSearch"], { fg: g.CurSearch.fg.hex, bg: g.CurSearch.bg.hex }],
      [["Pmenu"], { bg: g.Pmenu.bg.hex }],
      [["Pmenu", "PmenuSel"], { bg: g.PmenuSel.bg.hex }],
      [["NormalFloat", "FloatTitle"], { fg: g.FloatTitle.fg.hex, bg: g.NormalFloat.bg.hex }],
      [["DiagnosticVirtualTextError"], { fg: g.DiagnosticVirtualTextError.fg.hex }],
      [["NormalNC", "@number", "DiffAdd"], { bg: g.DiffAdd.bg.hex }],
      [["NormalNC", "@number", "DiffChange", "DiffText"], { bg: g.DiffText.bg.hex }],
      [["NormalNC", "DiffDelete"], { bg: g.DiffDelete.bg.hex }],
      [["TabLineFill", "TabLineSel"], { fg: g.TabLineSel.fg.hex }],
      [["terminal", "terminal.ansi.2"], { fg: terminal.ansi[2].hex, bg: terminal.background.hex }],
      ...MODES.map((mode) => [
        [`statusline.${mode}.a`],
        { fg: statusline[mode].a.fg.hex, bg: statusline[mode].a.bg.hex },
      ]),
    ];
    for (const [layers, look] of expected)
      expect(await painted(page, token(...layers)), `${layers}`).toMatchObject(look);
    for (const [index, { hex }] of terminal.ansi.entries()) {
      expect((await painted(page, `#ansi button:nth-child(${index + 1}) i`)).bg).toBe(hex);
    }
  });

  it("follows links and Neovim's fallbacks, and draws styles", async () => {
    const page = await open(await pageOf(small));
    expect(await painted(page, token("@comment"))).toMatchObject({ fg: "#7b8499", italic: true, bold: false });
    expect(await painted(page, token("@keyword.import"))).toMatchObject({ fg: "#c79bf0", bold: true });
    expect(await painted(page, token("@variable.member", "DiagnosticUnderlineError"))).toMatchObject({
      sp: "#ff0055",
      line: "underline wavy",
    });
    expect((await painted(page, token("LineNr"))).fg).toBe("#4f5258");
  });

  it("swaps the colours under a reversed group, and gives a transparent theme a background", async () => {
    const page = await open(await pageOf(family("odd", [dawn, glass])));
    expect(await painted(page, token("Visual"))).toMatchObject({ fg: "#f8f5ee", bg: "#2c3140" });
    await choose(page, "glass");
    expect(await painted(page, token("Normal"))).toMatchObject({ fg: "#cccccc", bg: resolve(glass).ui.background.hex });
  });

  it("shows the editor without JavaScript", async () => {
    const page = await open(await pageOf(dusk), { javaScriptEnabled: false });
    expect((await painted(page, token("@string"))).fg).toBe("#9ccb86");
    expect(await page.locator("h1").textContent()).toBe("dusk-test");
  });

  it("lists each group with its links, its colours and its contrast where it is drawn", async () => {
    const page = await open(await pageOf(small));
    expect((await names(page)).sort()).toEqual(Object.keys(resolve(small).groups).sort());
    await page.fill("#search", "@comment");
    expect(await cells(page)).toEqual(["@comment", "→\u00a0Aside →\u00a0Comment", "#7b8499", "", "italic", "4.5"]);
    expect(await painted(page, "#rows [role=rowheader] span")).toMatchObject({ fg: "#7b8499", italic: true });
    await page.fill("#search", "PmenuKind");
    expect((await cells(page)).at(-1)).toBe("18.0");
    await page.fill("#search", "Faint");
    expect(await page.locator(".contrast").getAttribute("data-grade")).toBe("low");
  });

  it("searches by name, link, colour and style, in any case, with the exact name first", async () => {
    const page = await open(await pageOf(small));
    const found = async (text) => page.fill("#search", text).then(() => names(page));
    expect(await found("COMMENT")).toEqual(["Comment", "@comment", "Aside"]);
    expect(await page.locator("#count").textContent()).toBe("3 of 19 groups");
    expect(await found("#E3C778")).toEqual(["Search", "Type"]);
    expect(await found(" bold  state ")).toEqual(["Statement"]);
    expect(await found("(.*")).toEqual([]);
    expect(await found("")).toHaveLength(19);
  });

  it("says so when it lists only some of a great many groups, and finds the rest", async () => {
    const groups = Object.fromEntries(Array.from({ length: 3100 }, (_, index) => [`Z${1000 + index}`, { bold: true }]));
    const page = await open(await pageOf(defineTheme({ name: "many", groups })));
    expect(await page.locator("#count").textContent()).toBe("3100 groups; the first 3000 are shown");
    await page.fill("#search", "Z4099");
    expect(await names(page)).toEqual(["Z4099"]);
  });

  it("names the group under the pointer, and looks it up on a click", async () => {
    const page = await open(await pageOf(small));
    await page.locator(token("LineNr")).first().hover();
    expect(await page.locator("#inspector").textContent()).toBe("LineNr Neovim’s default");
    await page.locator(token("@comment")).first().hover();
    expect(await page.locator("#inspector").textContent()).toBe("@comment → Aside → Comment");
    await page.locator(token("@comment")).first().click();
    expect((await names(page))[0]).toBe("Comment");
  });

  it("switches variants, and keeps the choice in the address", async () => {
    const page = await open(await pageOf(family("keel", [keelDark, keelLight])));
    const { groups, palette } = resolve(keelLight);
    await choose(page, "Keel Light");
    expect((await painted(page, token("@comment"))).bg).toBe(groups.Normal.bg.hex);
    expect(await page.locator("#palette code").first().textContent()).toBe(palette.bg.hex);
    await eventually(async () => (await cells(page))[3]).toBe(groups.Normal.bg.hex);
    await page.reload();
    expect(await page.locator("h1").textContent()).toBe("Keel Light");
    expect(await page.title()).toBe("keel");
  });

  it("tells apart variants of one name, and takes the first when the address names none of them", async () => {
    const twin = extend(dusk, { name: "dusk-test", groups: { String: { fg: "#00ff00" } } });
    const page = await open(`${await pageOf(family("twins", [dusk, twin]))}#variant=gone&vision=x`);
    expect((await painted(page, token("@string"))).fg).toBe("#9ccb86");
    await page.locator("#variants label").last().click();
    expect((await painted(page, token("@string"))).fg).toBe("#00ff00");
  });

  it("simulates each colour vision deficiency, and still gives the theme's own hex", async () => {
    const page = await open(await pageOf(small));
    expect(await page.locator("#variants").isVisible()).toBe(false);
    for (const kind of ["protan", "deutan", "tritan"]) {
      const seen = (hex) => simulateVision(color(hex), { [kind]: 1 }).hex;
      await choose(page, kind);
      expect(await painted(page, token("@string"))).toMatchObject({ fg: seen("#9ccb86"), bg: seen("#171b24") });
      expect((await painted(page, "#palette button:nth-child(2) i")).bg).toBe(seen("#ff7f66"));
      expect(await page.locator("#palette code").nth(1).textContent()).toBe("#ff7f66");
      await eventually(async () => (await painted(page, "#rows [role=rowheader] span")).fg).toBe(seen("#d4d8e2"));
    }
    await choose(page, "Typical");
    expect((await painted(page, token("@string"))).fg).toBe("#9ccb86");
  });

  it("shows in 256 colours the indexes that the Vim colourscheme has", async () => {
    const page = await open(await pageOf(dusk));
    const script = await emitText(dusk, vimColorscheme());
    const index = (group, key) => Number(new RegExp(`hi\\S* ${group} .*${key}=(\\d+)`).exec(script)[1]);
    await choose(page, "256 colours");
    const string = xtermHex(index("String", "ctermfg"));
    expect(await painted(page, token("@string"))).toMatchObject({
      fg: string,
      bg: xtermHex(index("Normal", "ctermbg")),
    });
    expect((await painted(page, token("CursorLine"))).bg).toBe(xtermHex(index("CursorLine", "ctermbg")));
    await page.fill("#search", "String");
    expect((await cells(page))[2]).toBe(String(index("String", "ctermfg")));
    await choose(page, "Deutan");
    expect((await painted(page, token("@string"))).fg).toBe(simulateVision(color(string), { deutan: 1 }).hex);
  });

  it("copies a colour on a click, also where the clipboard's interface is refused", async () => {
    const page = await open(await pageOf(small), { permissions: ["clipboard-read", "clipboard-write"] });
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await page.getByRole("button", { name: "warm.coral" }).click();
    await eventually(clipboard).toBe("#ff7f66");
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
    });
    await page.getByRole("button", { name: "sea" }).click();
    await eventually(clipboard).toBe("#102a43");
    expect(await page.locator("#toast").textContent()).toBe("Copied #102a43");
  });

  it("shows the commonest colours of a theme without a palette", async () => {
    const page = await open(await pageOf(dusk));
    const swatches = await page.locator("#palette button").allTextContents();
    expect(swatches.slice(0, 3)).toEqual(["Normal.bg#171b24", "Normal.fg#d4d8e2", "Type.fg#e3c778"]);
  });

  it("works by keyboard alone", async () => {
    const page = await open(await pageOf(family("pair", [dusk, small])), {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "ArrowRight", "Tab", "ArrowRight", "Tab", "Space");
    await eventually(() => new URL(page.url()).hash).toBe("#variant=small&vision=protan&colors=256");
    await press("Tab", "ArrowLeft", "Home", "ArrowRight", "Tab");
    expect(await focused(page)).toBe("tides.py");
    await press("ArrowDown", "ArrowRight");
    expect(await page.locator("#inspector").textContent()).toBe("@string.documentation → @string → String");
    await press("Escape");
    expect(await page.locator("#inspector").isVisible()).toBe(false);
    await press("Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "End", "ArrowLeft", "Enter");
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe("#ff7f66");
    await press("/", "A", "s", "i");
    expect(await names(page)).toEqual(["Aside", "@comment"]);
    await page.getByRole("group", { name: "tides.py" }).focus();
    await press("ArrowDown", "ArrowRight", "Enter");
    expect([await focused(page), await names(page)]).toEqual(["Search the groups", ["String"]]);
  });

  it("fits a phone, where a tap names a group", async () => {
    const long = extend(keelDark, {
      name: "long",
      meta: { displayName: "W".repeat(90) },
      groups: { ["G".repeat(150)]: {} },
    });
    const phone = { viewport: { width: 320, height: 640 }, hasTouch: true };
    const page = await open(await pageOf(family("keel", [long, dawn])), phone);
    expect(await overflow(page)).toBe(0);
    await page.locator(token("@string")).first().tap();
    expect(await page.locator("#inspector").textContent()).toContain("@string");
    expect(await page.inputValue("#search")).toBe("");
    await page.locator("#variants label").last().tap();
    expect(await overflow(page)).toBe(0);
  });

  it("keeps markup in metadata and in palette keys as text", async () => {
    const key = "<img src=x onerror=alert(1)></script><!--<script>";
    const theme = extend(dawn, {
      name: "odd",
      meta: { displayName: AWKWARD_TEXT, url: "javascript:alert(1)" },
      palette: { [key]: "#123456" },
      roles: { [key]: { [key]: "#654321" } },
    });
    const page = await open(await pageOf(family("odd", [theme, dusk])));
    expect(await page.locator("h1, #description").allTextContents()).toEqual([AWKWARD_TEXT, AWKWARD_TEXT]);
    expect(await page.locator("#facts li").allTextContents()).toEqual([
      "Light",
      `By ${AWKWARD_TEXT}`,
      AWKWARD_TEXT,
      "javascript:alert(1)",
    ]);
    expect(await page.locator("#palette b, #roles b").allTextContents()).toEqual([key, `${key}.${key}`]);
    expect(await page.locator("img, a").count()).toBe(0);
  });

  it("keeps group names as text, even those that the parser would refuse", async () => {
    const odd = ["<img/src=x/onerror=alert(1)>", "__proto__", "constructor"];
    const add = (theme) => ({ ...theme, groups: Object.fromEntries(odd.map((name) => [name, { bold: true }])) });
    const page = await open(fileUrl("page.html", renderPage(pageData([add(resolve(dusk))], "odd")).join("\n")));
    expect(await names(page)).toEqual(odd);
  });

  it("links to the theme's home page", async () => {
    const page = await open(await pageOf(extend(dusk, { name: "x", meta: { url: "https://example.com/x/" } })));
    expect(await page.getByRole("link", { name: "example.com/x" }).getAttribute("href")).toBe("https://example.com/x/");
  });
});
