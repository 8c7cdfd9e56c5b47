import { Color } from "../color/color.ts";
import { CHANNELS } from "./derive.ts";
import { sortedNames } from "./lookup.ts";
import { dictionary } from "./records.ts";
import type { Group, ResolvedTheme } from "./resolved.ts";
import { OWN_KEYS } from "./resolver/attributes.ts";
import { STYLES } from "./styles.ts";

const KEY_ORDER: readonly string[] = [
  ...CHANNELS,
  "blend",
  ...STYLES,
  "ctermfg",
  "ctermbg",
  "cterm",
  "default",
  "meta",
];

/** A group as an author would write it, its keys in one order. A link goes without the attributes that it carries. */
export function groupDefinition(group: Group): Record<string, unknown> {
  const keys = group.link === undefined ? new Set([...KEY_ORDER, ...Object.keys(group)]) : OWN_KEYS;
  const entries = [...keys].map((key) => [key, group[key as keyof Group]] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function treeDefinition(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.map(treeDefinition);
  if (typeof tree !== "object" || tree === null) return tree;
  if (!Color.is(tree)) {
    return Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, treeDefinition(value)]));
  }
  return tree.hasOwnShades ? { base: tree, bright: tree.bright, dim: tree.dim } : tree;
}

/** A resolved theme as a definition without functions, which resolves to the same. Options are already applied. */
export function toDefinition(theme: ResolvedTheme, keep: { modules: boolean }): Record<string, unknown> {
  const groups = dictionary<unknown>();
  for (const name of sortedNames(theme.groups)) groups[name] = groupDefinition(theme.groups[name] as Group);
  const modules = dictionary<unknown>();
  for (const [name, module] of keep.modules ? Object.entries(theme.modules) : []) {
    const own = module.groups.filter((group) => group in groups);
    modules[name] = {
      filetypes: module.filetypes,
      groups: Object.fromEntries(own.map((group) => [group, groups[group]])),
    };
    for (const group of own) delete groups[group];
  }
  const sections = {
    meta: theme.meta,
    palette: treeDefinition(theme.palette) as object,
    roles: treeDefinition(theme.roles) as object,
    options: theme.options.terminalColors === false ? { terminalColors: false } : {},
    terminal: theme.terminal,
    statusline: theme.statusline,
    groups,
    modules,
  };
  const filled = Object.entries(sections).filter(
    ([key, section]) => key === "groups" || Object.keys(section).length > 0,
  );
  return { name: theme.name, background: theme.background, ...Object.fromEntries(filled) };
}
