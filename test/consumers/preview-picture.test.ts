import { XMLValidator } from "fast-xml-parser";
import { expect, it } from "vitest";
import { family, resolve, svgPreview } from "../../src/index.ts";
import { describeInBrowser, fileUrl } from "../support/browser.ts";
import { emitText } from "../support/emit.ts";
import { dawn, dusk, glass } from "../support/themes.ts";

it.each([dusk, dawn, glass])("draws $name as well-formed XML, in plain shapes and text", async (theme) => {
  const svg = await emitText(theme, svgPreview());
  expect(XMLValidator.validate(svg)).toBe(true);
  const tags = new Set(svg.match(/(?<=<)\w+/g));
  expect([...tags].sort()).toEqual(["circle", "g", "path", "rect", "svg", "text", "title"]);
});

/** Runs in the page: the size of its image, and the colours in it. */
function readImage() {
  const [image] = document.images;
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, image.height);
  const found = new Set();
  for (let at = 0; at < data.length; at += 4) found.add((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]);
  return {
    width: image.width,
    height: image.height,
    colors: [...found].map((rgb) => `#${rgb.toString(16).padStart(6, "0")}`),
  };
}

describeInBrowser("the picture", (open) => {
  const asImage = async (spec) => {
    const source = `data:image/svg+xml;base64,${Buffer.from(await emitText(spec, svgPreview())).toString("base64")}`;
    return (await open(fileUrl("readme.html", `<img src="${source}">`))).evaluate(readImage);
  };

  it("shows the theme's colours as an image", async () => {
    const { groups, terminal, statusline } = resolve(dusk);
    const fills = [groups.Normal.bg, groups.CursorLine.bg, groups.Visual.bg, statusline.insert.a.bg, ...terminal.ansi];
    expect((await asImage(dusk)).colors).toEqual(expect.arrayContaining(fills.map(String)));
  });

  it("shows every theme of a family, two abreast", async () => {
    const [two, three] = [
      await asImage(family("two", [dusk, dawn])),
      await asImage(family("three", [dusk, glass, dawn])),
    ];
    expect(three.colors).toEqual(expect.arrayContaining(["#171b24", "#f8f5ee"]));
    expect([three.width, Math.round(three.height / two.height)]).toEqual([two.width, 2]);
  });

  it("colours its text, and holds it to the same cells in a font of any width", async () => {
    const page = await open(fileUrl("picture.svg", await emitText(dusk, svgPreview())));
    const string = page.locator("text", { hasText: '"./gauge"' });
    expect(await string.evaluate((text) => getComputedStyle(text).fill)).toBe("rgb(156, 203, 134)");
    const widthAt = (size) =>
      string.evaluate((text, fontSize) => {
        text.style.fontSize = fontSize;
        return text.getBBox().width;
      }, size);
    expect(Math.abs((await widthAt("13px")) - (await widthAt("16px")))).toBeLessThan(2);
  });
});
