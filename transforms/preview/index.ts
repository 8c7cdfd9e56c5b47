import { builtin, type Context, checkOptions, type Family, type ResolvedTheme, type Transform } from "themewright/kit";
import { themesIn } from "../theme/each-theme.ts";

type Preview = Transform<ResolvedTheme | Family, string[]>;

const titleOf = (value: ResolvedTheme | Family, { name }: Context): string =>
  ("meta" in value && value.meta.displayName) || name;

/** One self-contained page that shows the theme in an editor, its palette and its groups; of a family, each variant. */
export const htmlPreview: () => Preview = builtin(
  "htmlPreview",
  ["theme", "family"],
  (options: object = {}): Preview => {
    checkOptions("htmlPreview", options, {});
    return async (value, context) => {
      const [{ pageData }, { renderPage }] = await Promise.all([import("./page-data.ts"), import("./page.ts")]);
      return renderPage(pageData(themesIn(value), titleOf(value, context)));
    };
  },
);

/** A picture of the theme in an editor, for a README; of a family, one editor for each theme. */
export const svgPreview: () => Preview = builtin("svgPreview", ["theme", "family"], (options: object = {}): Preview => {
  checkOptions("svgPreview", options, {});
  return async (value, context) => (await import("./picture.ts")).drawPicture(themesIn(value), titleOf(value, context));
});
