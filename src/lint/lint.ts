import type { LintRule, LintRuleSettings, LintSettings } from "../core/pipeline/settings.ts";
import type { Problem } from "../core/support/errors/error.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import { clusters } from "./clusters.ts";
import { matcher } from "./exceptions.ts";
import type { Fix } from "./rule.ts";
import { RULES } from "./rules/index.ts";

/** One thing that is wrong with a theme, and everything that it affects. */
export interface Finding extends Problem {
  readonly theme: string;
  readonly rule: LintRule;
  readonly severity: "error" | "warning";
  /** Groups, and paths such as `palette.grey`: what an exception would name. */
  readonly names: readonly string[];
  readonly fix?: Fix | undefined;
}

const MOST_NAMED = 6;

function listed(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED + 1 ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join();
}

function runRule(theme: ResolvedTheme, rule: LintRule, settings: LintSettings): Finding[] {
  const given = settings.rules?.[rule] ?? {};
  const own: LintRuleSettings = typeof given === "string" ? { severity: given } : given;
  const severity = own.severity ?? RULES[rule].severity;
  if (severity === "off") return [];
  const isExcepted = matcher([...(settings.except ?? []), ...(own.except ?? [])]);
  const faults = RULES[rule]
    .check(theme, isExcepted)
    .filter(({ name, other }) => !isExcepted(name) && !isExcepted(other));
  return clusters(faults, ({ cause }) => cause).map((alike) => {
    const [{ message, hint, fix, place }] = alike;
    const names = [...new Set(alike.flatMap(({ name, other }) => (other ? [name, other] : name)))];
    return { theme: theme.name, rule, severity, names, message: `${listed(names)}: ${message}`, hint, fix, ...place };
  });
}

/** What is wrong with a theme, errors first. */
export function lint(theme: ResolvedTheme, settings: LintSettings = {}): Finding[] {
  const findings = (Object.keys(RULES) as LintRule[]).flatMap((rule) => runRule(theme, rule, settings));
  return ["error", "warning"].flatMap((level) => findings.filter(({ severity }) => severity === level));
}
