import { builtin, type ResolvedTheme, type Transform, toDefinition } from "themewright/kit";
import { port } from "../template/template.ts";

/** A base16 scheme. `format: "legacy"` is the flat layout that the older builders read. */
export const base16 = port<{ readonly format?: "current" | "legacy" }>("base16", "data/base16.yaml.ejs", {
  format: ["current", "legacy"],
});

/** CSS custom properties, named `--PREFIX-…` (by default the theme's name) and set on `selector` (by default `:root`). */
export const css = port<{ readonly prefix?: string; readonly selector?: string }>("css", "data/css.css.ejs", {
  prefix: [],
  selector: [],
});

/** The resolved theme as a data theme, colours in hex. It reads back as the same theme. */
export const toJson = builtin(
  "toJson",
  ["theme"],
  (): Transform<ResolvedTheme, string[]> => (theme) =>
    JSON.stringify(toDefinition(theme, { modules: false }), undefined, 2).split("\n"),
);
