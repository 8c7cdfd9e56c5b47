import type { GroupName } from "../theme/definition.ts";

/** The name of a rule of `themewright lint`. */
export type LintRule =
  | "unreadable"
  | "broken-link"
  | "low-contrast"
  | "faint-highlight"
  | "highlight-clash"
  | "color-vision"
  | "cterm-clash"
  | "missing-group"
  | "obsolete-group"
  | "misspelt-group"
  | "misspelt-color"
  | "lost-color"
  | "clipped-color"
  | "unused-color";

/** How seriously a rule's findings are taken. */
export type LintSeverity = "error" | "warning" | "off";

/** The settings of one rule. */
export interface LintRuleSettings {
  readonly severity?: LintSeverity;
  /** Groups, or paths such as `palette.grey` and `terminal.red`, that the rule leaves alone. `*` matches any text. */
  readonly except?: readonly GroupName[];
}

/** The settings of `themewright lint`, which `themewright edit` follows too. */
export interface LintSettings {
  readonly rules?: { readonly [Rule in LintRule]?: LintSeverity | LintRuleSettings };
  /** Groups and paths that every rule leaves alone. `*` matches any text. */
  readonly except?: readonly GroupName[];
  /** The least severity that makes `lint` exit with 1. By default, `"warning"`. */
  readonly failOn?: "error" | "warning";
}

/** What a config can say beside its pipelines. */
export interface ConfigSettings {
  readonly lint?: LintSettings;
}
