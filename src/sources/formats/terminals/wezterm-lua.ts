import { fail, show } from "../../../core/support/errors/error.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { Background } from "../../../core/theme/resolved.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { chooseScheme, sideOf } from "../choose.ts";
import { field, recordAt, textAt } from "../fields.ts";
import { noteDropped, type Reading, refuseColorless } from "../format.ts";
import { type Way, waysThrough } from "./lua-branches.ts";
import { COMPUTED, luaVariables } from "./lua-tables.ts";
import type { Found, Slots } from "./scheme.ts";
import type { Setting } from "./settings.ts";

/** Whether a table holds a scheme's colours. */
export const hasColors = (table: unknown): boolean => ["ansi", "brights", "cursor_bg"].some((key) => field(table, key));

/** What a config says of colours, on one way through its conditions. */
interface Config {
  readonly inUse: string | undefined;
  readonly schemes: readonly (readonly [name: string, settings: Setting[]])[];
  /** Whether the schemes are mere variables, which may or may not be what the config uses. */
  readonly isGuess: boolean;
  readonly own: Setting[];
  /** The key whose value only running the config would give. */
  readonly computed: string | undefined;
}

/** Two levels are all that hold a scheme's colours, and all that is safe in tables that may hold themselves. */
function settingsOf(colors: unknown, file: string): Setting[] {
  return Object.entries(recordAt(colors)).flatMap(([name, entry]) => {
    const isList = isRecord(entry) && (name === "ansi" || name === "brights");
    const parts = isList ? Object.entries(entry).map(([index, item]) => [`${name}.${index}`, item]) : [[name, entry]];
    const place = { file, keys: [name] };
    return (parts as [string, unknown][]).map(([key, value]) => ({ key, value: isRecord(value) ? {} : value, place }));
  });
}

function configOf(variables: Data, file: string): Config {
  // What the script returns comes first: other tables may be overrides for some event.
  const tables = [...new Set([variables.return, ...Object.values(variables).reverse()])].filter(isRecord);
  const setting = (key: string): unknown => tables.find((table) => table[key] !== undefined)?.[key];
  const declared = Object.entries(recordAt(setting("color_schemes")));
  const isGuess = declared.length === 0 && !isRecord(setting("colors"));
  const names = new Map(
    Object.entries(variables)
      .reverse()
      .map(([name, value]) => [value, name]),
  );
  const hasPage = (table: Data): boolean => Boolean(sideOf(table.background) && table.foreground);
  const loose = tables
    .filter(tables.some(hasColors) ? hasColors : hasPage)
    .map((table) => [names.get(table) ?? "", table] as const);
  return {
    inUse: textAt(setting("color_scheme")),
    schemes: (isGuess ? loose : declared).map(([name, colors]) => [name, settingsOf(colors, file)]),
    isGuess,
    own: settingsOf(setting("colors"), file),
    computed: ["colors", "color_scheme"].find((key) => setting(key) === COMPUTED),
  };
}

const sideIn = (settings: readonly Setting[]): Background | undefined =>
  sideOf(settings.findLast(({ key }) => key === "background")?.value);

function sideOfConfig({ own, schemes, inUse }: Config): Background | undefined {
  const used = schemes.find(([name]) => name === inUse) ?? (schemes.length === 1 ? schemes[0] : undefined);
  return sideIn([...(used?.[1] ?? []), ...own]);
}

/** Of the ways through the config's conditions, the usual one, or the first that gives the half that is wanted. */
function chooseConfig(file: SourceFile, reading: Reading): Config {
  const found = new Map<string, Config & Omit<Way, "tokens">>();
  for (const { tokens, ...way } of waysThrough(file)) {
    const config = configOf(luaVariables(tokens, file.path), file.path);
    const isBare = config.own.length + config.schemes.length === 0 && !config.inUse && !config.computed;
    const key = JSON.stringify(config);
    if (!isBare && !found.has(key)) found.set(key, { ...config, ...way });
  }
  const all = [...found.values()];
  const [first, other] = new Set(all.flatMap((config) => sideOfConfig(config) ?? []));
  const usual = all.find((config) => sideOfConfig(config) === other)?.isSettled ? first : "dark";
  const half = other && reading.options.scheme === undefined ? reading.halves(usual) : undefined;
  const fitting = all.filter((config) => !half || sideOfConfig(config) === half);
  const chosen = fitting.find(({ own, schemes }) => own.length + schemes.length > 0) ?? fitting[0] ?? refuseColorless();
  const condition = fitting.find((config) => config !== chosen)?.condition ?? (fitting[1] && chosen.condition);
  if (condition !== undefined) {
    const message = `The colours depend on ${show(condition)}, and the config is never run, so one branch was taken.`;
    reading.warn({ message, hint: "To get another branch, import a copy without the condition.", file: file.path });
  }
  return chosen;
}

const SAVE_IT = "Write the colours out, or save the scheme with wezterm.color.save_scheme() and import that.";

/** The colours that a wezterm.lua spells out. */
export function colorsInLua(file: SourceFile, slots: Slots, reading: Reading): Found {
  const { inUse, schemes, isGuess, own, computed } = chooseConfig(file, reading);
  const unknown = (key: string): string => `${key} is computed, and WezTerm's config is never run.`;
  if (computed && own.length + schemes.length === 0) refuseColorless({ message: unknown(computed), hint: SAVE_IT });
  if (computed)
    reading.warn({
      message: `${unknown(computed)} Only the colours that are written literally were read.`,
      file: file.path,
    });
  const isDeclared = schemes.some(([name]) => name.toLowerCase() === inUse?.toLowerCase());
  const isOwnAlone = own.length > 0 && schemes.length === 0;
  if (inUse && !isDeclared && isOwnAlone) {
    const message = `The scheme ${show(inUse)} comes with WezTerm, so only the config's own colours were read.`;
    reading.warn({ message, file: file.path });
  }
  const [name, scheme] = isOwnAlone ? [undefined, []] : chooseScheme(schemes, reading, { inUse, side: sideIn });
  const settings = [...scheme, ...own];
  const isSlot = (key: string): boolean => Object.hasOwn(slots, key) || Object.hasOwn(slots, `${key}.0`);
  for (const { key, value, place } of settings)
    if (value === COMPUTED && isSlot(key)) fail(unknown(key), { ...place, hint: SAVE_IT });
  const others = settings.filter(({ key, value }) => !isSlot(key) && typeof value !== "string");
  noteDropped(
    reading,
    others.map(({ key }) => key),
  );
  return { settings, slots, meta: { displayName: isGuess ? undefined : name } };
}
