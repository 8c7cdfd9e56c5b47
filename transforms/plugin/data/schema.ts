import { DEFICIENCIES } from "themewright/kit";
import { INVERSE_KINDS, pathOf, snakeCase } from "../switches.ts";
import type { Layout } from "../variants.ts";
import type { VariantData } from "./variant.ts";

/** What an option takes: a kind of value, one of a list, or more options. */
export type Schema = "flag" | "styles" | "severity" | "table" | "module" | "fixed" | readonly unknown[] | SchemaTable;

interface SchemaTable {
  [key: string]: Schema;
}

const each = (names: readonly string[], schema: Schema): SchemaTable =>
  Object.fromEntries(names.map((name) => [name, schema]));

/** All that `setup()` takes, and the paths of what it takes only in Neovim. */
export function schemaOf(
  plugin: Layout,
  variants: readonly VariantData[],
  modules: readonly string[],
): { schema: SchemaTable; neovimOnly: string[] } {
  const canFollow = variants.some(({ isFixed }) => !isFixed);
  const namesFor = (side: string): string[] => [
    ...new Set(
      plugin.variants
        .filter(({ theme }) => theme.background === side)
        .flatMap(({ shortName, name }) => [shortName, name]),
    ),
  ];
  const sides = ["dark", "light"].filter((side) => namesFor(side).length > 0);
  const schema: SchemaTable = {
    transparent: each(["floats", "statusline"], "flag"),
    ...each(["dim_inactive", "terminal_colors", "load_on_filetype", "no_italic", "no_bold", "no_underline"], "flag"),
    module_default: [true, false, "auto"],
    modules: each(modules, "module"),
    styles: each(Object.keys(variants[0]?.recording.rules.styleKinds ?? {}), "styles"),
    inverse: each(INVERSE_KINDS.map(snakeCase), "flag"),
    diagnostics: { virtual_text: "styles", underline: "styles", background: "flag" },
    variants: Object.fromEntries(sides.map((side) => [side, namesFor(side)])),
    colorblind: canFollow ? { ...each(DEFICIENCIES, "severity"), simulate: "flag" } : "fixed",
    ...each(["palette", "roles"], canFollow ? "table" : "fixed"),
    overrides: "table",
  };
  const neovimOnly = new Set(["palette", "roles", "colorblind", "diagnostics"]);
  const put = (path: string, leaf: Schema): void => {
    const keys = path.split(".");
    let table = schema;
    for (const key of keys.slice(0, -1)) {
      if (typeof table[key] !== "object") table[key] = table[key] === "module" ? { enable: "flag" } : {};
      table = table[key] as SchemaTable;
    }
    table[keys.at(-1) as string] = leaf;
    neovimOnly.add(path);
  };
  if (variants.some(({ recording }) => recording.reads.includes("diagnostics"))) delete schema.diagnostics;
  for (const [keys] of variants.flatMap(({ offer }) => offer.fixed)) {
    if (keys.length > 1 || !(pathOf(keys) in schema)) put(pathOf(keys), "fixed");
  }
  for (const { key, values } of variants.flatMap(({ offer, isFixed }) => (isFixed ? [] : offer.switches))) {
    put(key, values.every((value) => typeof value === "boolean") ? "flag" : values);
  }
  return { schema, neovimOnly: [...neovimOnly] };
}
