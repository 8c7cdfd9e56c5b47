import { TEXTMATE_SCOPES } from "../../../../transforms/template/scopes.ts";
import type { Data } from "../../syntax.ts";
import { defined } from "../fields.ts";
import { noteDropped, type Reading } from "../format.ts";
import { appliesTo, type Rule, styleOf, type TokenStyle } from "./selectors.ts";

/** The capture whose colour each syntax role of `standard` takes. Plugins' groups follow the roles. */
// biome-ignore format: one table
const ROLES = {
  comment: "@comment", keyword: "@keyword", conditional: "@keyword.conditional", function: "@function",
  builtin: "@function.builtin", string: "@string", escape: "@string.escape", regex: "@string.regexp",
  number: "@number", constant: "@constant", type: "@type", variable: "@variable", parameter: "@variable.parameter",
  property: "@variable.member", operator: "@operator", punctuation: "@punctuation.delimiter",
  preproc: "@keyword.directive", tag: "@tag", special: "@string.escape",
};

/** The capture that each of Vim's syntax groups looks like. */
// biome-ignore format: one table
const CLASSIC = {
  Comment: "@comment", Constant: "@constant", String: "@string", Character: "@character", Number: "@number",
  Float: "@number.float", Boolean: "@boolean", Identifier: "@variable", Function: "@function", Statement: "@keyword",
  Conditional: "@keyword.conditional", Repeat: "@keyword.repeat", Label: "@keyword.conditional", Operator: "@operator",
  Keyword: "@keyword", Exception: "@keyword.exception", PreProc: "@keyword.directive", Include: "@keyword.import",
  Macro: "@function.macro", Type: "@type", StorageClass: "@keyword.modifier", Structure: "@keyword.type",
  Typedef: "@keyword.type", SpecialChar: "@string.escape", Tag: "@tag", Delimiter: "@punctuation.delimiter",
};

/** Grammars give fuller scopes than ports need to name, and themes style those. */
const SCOPES: typeof TEXTMATE_SCOPES = {
  ...TEXTMATE_SCOPES,
  "@keyword": ["keyword.other", "storage.type"],
  "@keyword.type": ["storage.type", "keyword"],
  "@variable": ["variable.other.readwrite"],
  "@constant": ["variable.other.constant", "constant.other"],
  "@string": ["string.quoted.double"],
  "@character": ["string.quoted.single"],
  "@comment": ["comment.line"],
  "@type.definition": ["entity.name.type.alias", "entity.name.class"],
  "@module": ["entity.name.namespace", "entity.name.type.module"],
};

/** A token style as a group. */
export function groupOf({ fg, bg, sp, styles = [] }: TokenStyle): Data {
  return { ...defined({ fg, bg, sp }), ...Object.fromEntries(styles.map((style) => [style, true])) };
}

function captureStyle(rules: readonly Rule[], capture: string, foreground: string): TokenStyle | undefined {
  const styles = (SCOPES[capture] ?? []).map((scope) => styleOf(rules, scope));
  const own = styles.find(({ fg }) => fg) ?? styles.find((style) => style.styles ?? style.bg);
  // Prose, diffs and errors are better off with `standard`'s looks than with none.
  if (/^(?:@markup|@diff|Error)/.test(capture)) return own;
  const parent = /^(@string|@keyword)\./.exec(capture)?.[1];
  const around = parent && !own?.fg ? captureStyle(rules, parent, foreground) : undefined;
  return { fg: own?.fg ?? around?.fg ?? foreground, bg: own?.bg, styles: own?.styles ?? around?.styles };
}

/** How a theme shows code. */
export interface CodeSections {
  readonly roles: Data;
  readonly groups: Record<string, Data>;
}

/** The syntax roles and groups that give each capture its style. One without a style is left to `standard`. */
export function codeSections(styles: ReadonlyMap<string, TokenStyle | undefined>): CodeSections {
  const names = [...Object.entries(CLASSIC), ...[...styles.keys()].map((capture) => [capture, capture] as const)];
  const groups = names.flatMap(([name, capture]) => {
    const style = styles.get(capture);
    return style ? [[name, groupOf(style)]] : [];
  });
  const roles = Object.entries(ROLES).map(([role, capture]) => [role, styles.get(capture)?.fg]);
  return { roles: { syntax: defined(Object.fromEntries(roles)) }, groups: Object.fromEntries(groups) };
}

/** The syntax roles and groups that show code as these rules do. */
export function tokenSections(rules: readonly Rule[], foreground: string, reading: Reading): CodeSections {
  const scopes = Object.values(SCOPES).flat();
  const used = new Set(rules.filter((rule) => scopes.some((scope) => appliesTo(rule, scope))));
  const others = rules.filter((rule) => !used.has(rule)).map(({ path }) => path.join(" "));
  noteDropped(reading, others, "scopes");
  if (used.size === 0) return { roles: {}, groups: {} };
  return codeSections(
    new Map(Object.keys(SCOPES).map((capture) => [capture, captureStyle([...used], capture, foreground)])),
  );
}
