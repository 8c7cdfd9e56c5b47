import type { ConfigSettings, LintSettings } from "../core/pipeline/settings.ts";
import { type Problem, show, ThemewrightError } from "../core/support/errors/error.ts";
import { suggest } from "../core/support/errors/suggest.ts";
import { isRecord } from "../core/theme/records.ts";
import { RULES } from "./rules/index.ts";

/** The problems of a value that stands at a path of keys. */
type Check = (value: unknown, keys: readonly string[]) => Problem[];

const wrong = (value: unknown, keys: readonly string[], wanted: string): Problem[] => [
  { message: `${keys.join(".") || "defineConfig()'s second argument"} takes ${wanted}, not ${show(value)}.`, keys },
];

const oneOf =
  (...choices: string[]): Check =>
  (value, keys) =>
    choices.includes(value as string) ? [] : wrong(value, keys, choices.map(show).join(" or "));

const names: Check = (value, keys) =>
  Array.isArray(value) && value.every((name) => typeof name === "string")
    ? []
    : wrong(value, keys, 'a list of names, such as ["Comment", "Telescope*"]');

const objectOf =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value, keys) => {
    if (!isRecord(value)) return wrong(value, keys, "an object");
    return Object.entries(value).flatMap(([key, part]) => {
      const path = [...keys, key];
      if (Object.hasOwn(checks, key)) return part === undefined ? [] : (checks[key] as Check)(part, path);
      return { message: `There is no setting ${path.join(".")}.`, hint: suggest(key, Object.keys(checks)), keys: path };
    });
  };

const severity = oneOf("error", "warning", "off");
const rule: Check = (value, keys) => (isRecord(value) ? objectOf({ severity, except: names }) : severity)(value, keys);

/** The lint settings of the config in `file`. Types are not checked when a config runs, so they are checked here. */
export function readLintSettings(settings: ConfigSettings, file: string | undefined): LintSettings {
  const rules = objectOf(Object.fromEntries(Object.keys(RULES).map((name) => [name, rule])));
  const lint = objectOf({ rules, except: names, failOn: oneOf("error", "warning") });
  const problems = objectOf({ lint })(settings, []);
  if (problems.length > 0) throw new ThemewrightError(problems.map((problem) => ({ ...problem, file })));
  return settings.lint ?? {};
}
