import { linkChain, shownGroup } from "../lookup.ts";
import { type Draft, looksOf } from "../parser/attributes.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { STYLES, type StyleList, styleNamed, styleWords, UNDERLINES } from "../styles.ts";

// biome-ignore format: one row for each kind
const MEMBERS = {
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
} as const;

/** A kind of syntax that the `styles` option can set. */
export type StyleKind = keyof typeof MEMBERS;

/** The kinds of syntax that the `styles` option can set. */
export const STYLE_KINDS = Object.keys(MEMBERS) as readonly StyleKind[];

/** A group's colours with these styles and no others. */
export function restyled(group: Group, list: StyleList): Group {
  const draft: Draft = looksOf(group);
  for (const key of [...STYLES, "cterm"] as const) delete draft[key];
  const styles = styleWords(list).flatMap((word) => styleNamed(word) ?? []);
  const underline = UNDERLINES.findLast((style) => styles.includes(style));
  for (const style of styles) if (style === underline || !style.startsWith("under")) draft[style] = true;
  return draft;
}

/** The groups that the `styles` option changes. A link within a kind stays; one that leaves the kind becomes a copy. */
export function styledGroups({ groups, options }: ResolvedTheme): Groups {
  const changed: Record<string, Group> = {};
  for (const kind of STYLE_KINDS) {
    const list = options.styles?.[kind];
    if (list === undefined) continue;
    const members = MEMBERS[kind].map((name) => name.toLowerCase());
    for (const name of MEMBERS[kind]) {
      const next = linkChain(groups, name)[1]?.toLowerCase() ?? "";
      const shown = members.includes(next) ? undefined : shownGroup(groups, name);
      if (shown) changed[name] = restyled(shown, list);
    }
  }
  return changed;
}
