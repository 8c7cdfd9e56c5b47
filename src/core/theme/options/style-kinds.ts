import { linkChain, shownGroup } from "../lookup.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { type Draft, looksOf } from "../resolver/attributes.ts";
import { STYLES, type StyleList, stylesIn, UNDERLINES } from "../styles.ts";
import type { StyleKind } from "./types.ts";

/** The groups of each kind of syntax. */
// biome-ignore format: one row for each kind
export const STYLE_MEMBERS = {
  comments: ["Comment", "SpecialComment", "@comment", "@comment.documentation"],
  keywords: [
    "Statement", "Keyword", "Exception", "@keyword", "@keyword.coroutine", "@keyword.exception", "@keyword.function",
    "@keyword.modifier", "@keyword.return", "@keyword.type",
  ],
  conditionals: ["Conditional", "@keyword.conditional"],
  loops: ["Repeat", "@keyword.repeat"],
  functions: [
    "Function", "@function", "@function.builtin", "@function.call", "@function.macro", "@function.method",
    "@function.method.call",
  ],
  strings: ["String", "Character", "@string", "@string.documentation", "@string.regexp", "@character"],
  numbers: ["Number", "Float", "@number", "@number.float"],
  booleans: ["Boolean", "@boolean"],
  constants: ["Constant", "@constant", "@constant.builtin", "@constant.macro"],
  types: ["Type", "Structure", "Typedef", "@type", "@type.builtin", "@type.definition"],
  variables: ["Identifier", "@variable", "@variable.builtin"],
  parameters: ["@variable.parameter", "@variable.parameter.builtin"],
  properties: ["@property", "@variable.member"],
  operators: ["Operator", "@operator", "@keyword.operator"],
  preprocs: ["PreProc", "Include", "Define", "Macro", "PreCondit", "@keyword.import", "@keyword.directive"],
} satisfies Record<StyleKind, readonly string[]>;

/** The kinds of syntax that the `styles` option can set. */
export const STYLE_KINDS = Object.keys(STYLE_MEMBERS) as readonly StyleKind[];

/** A group's colours with these styles and no others. */
export function restyled(group: Group, list: StyleList): Group {
  const draft: Draft = looksOf(group);
  for (const key of [...STYLES, "cterm"] as const) delete draft[key];
  const styles = stylesIn(list);
  const underline = UNDERLINES.findLast((style) => styles.includes(style));
  for (const style of styles) if (style === underline || !style.startsWith("under")) draft[style] = true;
  return draft;
}

/** The groups that take a kind's styles themselves. One that links within its kind gets them through the link. */
export function styleTargets(groups: Groups, kind: StyleKind): string[] {
  const members = STYLE_MEMBERS[kind].map((name) => name.toLowerCase());
  return STYLE_MEMBERS[kind].filter(
    (name) => !members.includes(linkChain(groups, name)[1]?.toLowerCase() ?? "") && shownGroup(groups, name),
  );
}

/** The groups that the `styles` option changes. A link that leaves its kind becomes a copy. */
export function styledGroups({ groups, options }: ResolvedTheme): Groups {
  const changed: Record<string, Group> = {};
  for (const kind of STYLE_KINDS) {
    const list = options.styles?.[kind];
    if (list === undefined) continue;
    for (const name of styleTargets(groups, kind)) changed[name] = restyled(shownGroup(groups, name) ?? {}, list);
  }
  return changed;
}
