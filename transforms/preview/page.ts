import { renderTemplate } from "../template/render.ts";
import { readAsset } from "./assets.ts";
import { mockUps } from "./markup.ts";
import type { PageData } from "./page-data.ts";

/** `view` comes last: it announces what to show, and the others listen. */
const SCRIPTS = ["tabs", "heading", "swatches", "groups", "inspector", "view"];

/** The lines of the page. `extras` names further pairs of a script and a style sheet in runtime/preview. */
export function renderPage(data: PageData, extras: readonly string[] = []): string[] {
  return renderTemplate(readAsset("page.html.ejs", "templates"), "page.html.ejs", {
    ...mockUps(),
    title: data.title,
    first: data.variants[0],
    // Within a script element only `<` can end the text.
    json: JSON.stringify(data).replaceAll("<", "\\u003c"),
    styles: ["page", "screen", ...extras].map((name) => readAsset(`styles/${name}.css`)),
    scripts: [...SCRIPTS, ...extras].map((name) => readAsset(`scripts/${name}.js`)),
  });
}
