import { type Files, identifier, type ThemeModule } from "themewright/kit";
import type { Layout } from "../variants.ts";
import { findersOf } from "./finders.ts";
import { dataFile, Json } from "./json.ts";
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
  const named = plugin.variants.flatMap(({ theme }) => Object.entries(theme.modules));
  const modules = new Map(named.sort(([one], [other]) => (one < other ? -1 : Number(one > other))));
  const { schema, neovimOnly } = schemaOf(plugin, variants, [...modules.keys()]);
  const fullNames = plugin.variants.map(({ name }) => [name, name] as const);
  const shared = {
    ...{
      name: plugin.name,
      prefix: plugin.prefix,
      groups: new Json(parts.get("") ?? "[]"),
      modules: [...modules.keys()],
    },
    ...findersOf(modules, [...new Set(variants.map((variant) => variant.sheet))]),
    names: Object.fromEntries([[plugin.name, true], ...fullNames.map(([name]) => [name, true])]),
    aliases: Object.fromEntries([...plugin.variants.map(({ shortName, name }) => [shortName, name]), ...fullNames]),
    follows: { dark: plugin.follows.dark.name, light: plugin.follows.light.name },
    ...{ before_setup: beforeSetup, schema, neovim_only: neovimOnly, style_kinds: recording.rules.styleKinds },
    clearings: Object.fromEntries(variants.flatMap((variant) => [...variant.recording.rules.clearings()])),
    ...{ formulas: new Json(slots.text), default_links: recording.rules.defaultLinks },
  };
  const files = {
    "plugin.json": dataFile(shared),
    "modules.json": dataFile(
      Object.fromEntries([...parts].flatMap(([part, text]) => (part ? [[part, new Json(text)]] : []))),
    ),
    ...Object.fromEntries(
      plugin.variants.map(({ name }, at) => [
        `variants/${identifier(name)}.json`,
        dataFile(variants[at]?.members ?? {}),
      ]),
    ),
  };
  return { files, variants, modules, schema };
}
