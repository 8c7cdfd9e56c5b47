import { distance } from "fastest-levenshtein";
import { DEFICIENCIES } from "../../color/vision.ts";
import { show } from "../../support/errors/error.ts";
import { suggest } from "../../support/errors/suggest.ts";
import { isRecord } from "../records.ts";
import { STYLES, styleNamed, styleWords } from "../styles.ts";
import { INVERSE_KINDS } from "./inverse.ts";
import { STYLE_KINDS } from "./style-kinds.ts";
import type { ThemeOptions } from "./types.ts";

/** What is wrong with an option, and the keys that lead to it. */
export interface Fault {
  readonly keys: readonly string[];
  readonly message: string;
  readonly hint?: string | undefined;
}

type Check = (value: unknown, keys: readonly string[]) => Fault[];

const wrong = (value: unknown, keys: readonly string[], takes: string): Fault[] => [
  { keys, message: `takes ${takes}, not ${show(value)}.` },
];

const flag: Check = (value, keys) => (typeof value === "boolean" ? [] : wrong(value, keys, "true or false"));

const severity: Check = (value, keys) =>
  typeof value === "number" && value >= 0 && value <= 1 ? [] : wrong(value, keys, "a severity from 0 to 1");

const styleList: Check = (value, keys) => {
  const parts = [value].flat();
  if (!parts.every((part) => typeof part === "string")) return wrong(value, keys, 'styles such as "bold,italic"');
  return styleWords(parts)
    .filter((word) => !styleNamed(word))
    .map((word) => ({ keys, message: `has the unknown style ${show(word)}.`, hint: suggest(word, STYLES) }));
};

const moduleSetting: Check = (value, keys) => {
  if (typeof value === "boolean") return [];
  if (!isRecord(value)) return wrong(value, keys, "true, false or settings such as { enable: true }");
  const slips = Object.keys(value).filter((key) => isSlip(key, "enable"));
  return [
    ...slips.map((key) => ({ keys: [...keys, key], message: "is not a setting.", hint: 'Did you mean "enable"?' })),
    ...(value.enable === undefined ? [] : flag(value.enable, [...keys, "enable"])),
  ];
};

const each = (names: readonly string[], check: Check) => new Map(names.map((name) => [name, check]));

function table(checks: ReadonlyMap<string, Check>, example: string, what = "an option"): Check {
  return (value, keys) => {
    if (!isRecord(value)) return wrong(value, keys, `an object such as ${example}`);
    return Object.entries(value).flatMap(([key, item]) => {
      const check = checks.get(key);
      if (check) return item === undefined ? [] : check(item, [...keys, key]);
      return { keys: [...keys, key], message: `is not ${what}.`, hint: suggest(key, checks.keys()) };
    });
  };
}

/** Whether a key is a mistyped name. The test is narrow, since an author's own options stand beside the built-in ones. */
function isSlip(key: string, name: string): boolean {
  const typed = key.toLowerCase().replace(/[_-]/g, "");
  const most = name.length > 8 ? 2 : 1;
  return key !== name && Math.abs(typed.length - name.length) <= most && distance(typed, name.toLowerCase()) <= most;
}

/** What is wrong with the settings of `colorblind`. */
export const colorblindFaults: Check = (value, keys) =>
  table(new Map([...each(DEFICIENCIES, severity), ["simulate", flag]]), "{ deutan: 1 }")(value, keys);

const YIELDING_CHECKS = {
  noItalic: flag,
  noBold: flag,
  noUnderline: flag,
  diagnostics: table(
    new Map([...each(["virtualText", "underline"], styleList), ["background", flag]]),
    "{ background: false }",
  ),
};

type YieldingOption = keyof typeof YIELDING_CHECKS;

/** Built-in options that give way to an author's own of the same name, which existing themes may have. */
export const YIELDING_OPTIONS = Object.keys(YIELDING_CHECKS) as readonly YieldingOption[];

/** What is wrong with those, and with names that are nearly theirs, leaving out what the theme's functions read. */
export function yieldingFaults(options: ThemeOptions, read: ReadonlySet<PropertyKey>): Fault[] {
  return Object.entries(options).flatMap(([key, value]) => {
    if (value === undefined || read.has(key)) return [];
    if (Object.hasOwn(YIELDING_CHECKS, key)) return YIELDING_CHECKS[key as YieldingOption](value, [key]);
    const meant = YIELDING_OPTIONS.find((name) => isSlip(key, name));
    return meant ? { keys: [key], message: "is not an option.", hint: `Did you mean "${meant}"?` } : [];
  });
}

/** What is wrong with one layer's options. Without `modules`, any module name passes. */
export function optionFaults(options: Readonly<Record<string, unknown>>, modules?: readonly string[]): Fault[] {
  const moduleNames = modules ?? Object.keys(options.modules ?? {});
  const checks: Record<Exclude<keyof ThemeOptions, YieldingOption>, Check> = {
    transparent: (value, keys) =>
      (isRecord(value) ? table(each(["floats", "statusline"], flag), "") : flag)(value, keys),
    dimInactive: flag,
    terminalColors: flag,
    styles: table(each(STYLE_KINDS, styleList), '{ comments: "italic" }', "a kind of syntax"),
    inverse: table(each(INVERSE_KINDS, flag), "{ visual: true }"),
    modules: table(each(moduleNames, moduleSetting), "{ telescope: false }", "a module of this theme"),
    moduleDefault: (value, keys) =>
      value === "auto" || typeof value === "boolean" ? [] : wrong(value, keys, 'true, false or "auto"'),
    colorblind: (value, keys) => (value === false ? [] : colorblindFaults(value, keys)),
  };
  return Object.entries(options).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (Object.hasOwn(checks, key)) return checks[key as keyof typeof checks](value, [key]);
    const meant = key === "transparency" ? "transparent" : Object.keys(checks).find((name) => isSlip(key, name));
    const hint = `Did you mean "${meant}"? An option of your own needs a name that is less like it.`;
    return meant ? { keys: [key], message: "is not an option.", hint } : [];
  });
}
