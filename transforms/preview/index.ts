import { port } from "../template/template.ts";

/** A self-contained page that shows the theme. */
export const htmlPreview = port("htmlPreview", "preview/page.html.ejs");
