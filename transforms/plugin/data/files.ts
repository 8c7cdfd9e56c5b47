import { type Files, identifier, type Lines, type ThemeModule } from "themewright/kit";
import type { Layout, Variant } from "../variants.ts";
import { findersOf } from "./finders.ts";
import { builtIndexes, type Parts } from "./indexes.ts";
import { dataFile, Json, objectText } from "./json.ts";
import { type Schema, schemaOf } from "./schema.ts";
import { changesBetween, partsOf } from "./sheet.ts";
import { Slots } from "./slots.ts";
import { type Structure, type VariantData, variantData } from "./variant.ts";

/** What the runtime works on, in both editors. */
export interface PluginData {
  /** By their paths within the folder `data`. */
  readonly files: Files;
  readonly variants: readonly VariantData[];
  readonly modules: ReadonlyMap<string, ThemeModule>;
  readonly schema: Readonly<Record<string, Schema>>;
}

/** A variant's files: what every load reads, the 256 colours of its modules as built, and the rest. */
function variantFiles({ name, theme }: Variant, { members }: VariantData, shared: Parts): Files {
  const { entries, palette, statusline, vim, ...common } = members;
  const indexes = common.is_adjusted ? undefined : builtIndexes(theme, shared, common.patch as Json | undefined);
  const path = `variants/${identifier(name)}`;
  return {
    [`${path}.json`]: dataFile({ ...common, is_plain: indexes !== undefined }),
    [`${path}.details.json`]: dataFile({ entries, palette, statusline, vim }),
    ...(indexes && { [`${path}.cterm.json`]: dataFile(Object.fromEntries(indexes)) }),
  };
}

/** The shape that a plugin's variants share, the formulas of their colours, and each variant's own colours and patches. */
export function pluginData(plugin: Layout, loadOnFiletype: boolean, beforeSetup: string | undefined): PluginData {
  const slots = new Slots();
  const structures = new Map<string, Structure>();
  const variants: VariantData[] = [];
  for (const { theme } of plugin.variants) {
    variants.push(variantData(theme, slots, variants[0]?.sheet, structures, loadOnFiletype));
  }
  const { sheet, recording } = variants[0] as VariantData;
  const parts = partsOf(changesBetween(undefined, sheet));
  const named = new Map(plugin.variants.flatMap(({ theme }) => Object.entries(theme.modules)));
  const modules = new Map([...named].sort(([one], [other]) => (one < other ? -1 : 1)));
  const { schema, neovimOnly } = schemaOf(plugin, variants, [...modules.keys()]);
  const fullNames = plugin.variants.map(({ name }) => [name, name] as const);
  const { plugins, ...finders } = findersOf(modules, [...new Set(variants.map((variant) => variant.sheet))]);
  const clearings = [...new Map(variants.flatMap((variant) => [...variant.recording.rules.clearings()]))];
  const isCore = ([name]: readonly [string, unknown]): boolean =>
    variants.some((variant) => variant.sheet.groups[name] && variant.sheet.partOf(name) === "");
  // What is read together stands in one file, so that a load reads little that it does not use.
  const files: Record<string, Lines> = {
    "finders.json": dataFile({
      ...{ prefix: plugin.prefix, ...finders },
      ...Object.fromEntries(Object.entries(plugins).map(([folder, names]) => [`/${folder}`, names])),
    }),
    "core.json": dataFile({ groups: new Json(parts.get("") ?? "[]") }),
    "modules.json": dataFile(
      Object.fromEntries([...parts].flatMap(([part, text]) => (part ? [[part, new Json(text)]] : []))),
    ),
    "plugin.json": dataFile({
      ...{ name: plugin.name, prefix: plugin.prefix },
      names: Object.fromEntries([[plugin.name, true], ...fullNames.map(([name]) => [name, true])]),
      aliases: Object.fromEntries([...plugin.variants.map(({ shortName, name }) => [shortName, name]), ...fullNames]),
      follows: { dark: plugin.follows.dark.name, light: plugin.follows.light.name },
      ...{ before_setup: beforeSetup, schema, neovim_only: neovimOnly, style_kinds: recording.rules.styleKinds },
      clearings: Object.fromEntries(clearings.filter(isCore)),
    }),
    "lookups.json": dataFile({
      modules: [...modules.keys()],
      default_links: recording.rules.defaultLinks,
      module_clearings: Object.fromEntries(clearings.filter((clearing) => !isCore(clearing))),
    }),
    "formulas.json": dataFile({ formulas: new Json(slots.text) }),
  };
  const rows: Parts = JSON.parse(objectText(parts));
  for (const [at, variant] of plugin.variants.entries()) {
    Object.assign(files, variantFiles(variant, variants[at] as VariantData, rows));
  }
  return { files, variants, modules, schema };
}
