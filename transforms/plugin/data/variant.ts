import {
  type Color,
  ctermModel,
  type Group,
  indexApart,
  type Recording,
  type ResolvedTheme,
  recordTheme,
  STYLES,
  shapeOf,
  stylesIn,
  UNDERLINES,
  withOptions,
} from "themewright/kit";
import { userPalette } from "../palette.ts";
import { builtinSwitches, pathOf } from "../switches.ts";
import { Json, objectText } from "./json.ts";
import { type Built, builtinRules, type Offer, offerOf } from "./offer.ts";
import {
  builtSheet,
  changesBetween,
  entryRows,
  groupSheet,
  hexSheet,
  patchText,
  type Sheet,
  slotEntries,
} from "./sheet.ts";
import { References, type Slots } from "./slots.ts";

/** A variant, taken apart for the plugin's data. */
export interface VariantData {
  /** Its `reads` and `readings` are those under any setting. */
  readonly recording: Pick<Recording, "entries" | "readings" | "reads" | "rules">;
  /** Its own, or that of an earlier variant with the same groups. */
  readonly sheet: Sheet;
  readonly offer: Offer;
  /** The settings that hold until `setup()` gives others, by path. */
  readonly defaults: Readonly<Record<string, unknown>>;
  /** Whether a step of the build changed its colours, so that they cannot be worked out again. */
  readonly isFixed: boolean;
  /** The groups that a step of the build changed. */
  readonly pinned: readonly string[];
  /** The members of its file. */
  readonly members: Readonly<Record<string, unknown>>;
}

/** What variants share that differ only in their colours. */
export interface Structure extends Pick<VariantData, "sheet" | "offer"> {
  /** How their groups differ from the first variant's. */
  readonly patch: Json | undefined;
  readonly rules: Recording["rules"];
  /** The slots that their groups use. */
  used(): References;
}

const PLAIN_TEXT = ["noItalic", "noBold", "noUnderline"] as const;

function styleList(list: string | readonly string[]): string[] {
  const styles = stylesIn(list);
  const underline = UNDERLINES.findLast((style) => styles.includes(style));
  return STYLES.filter((style) => styles.includes(style) && (style === underline || !style.startsWith("under")));
}

function defaultsOf({ options }: ResolvedTheme, offer: Offer, loadOnFiletype: boolean): Record<string, unknown> {
  const { reads } = offer;
  const nested = (name: "styles" | "diagnostics" | "colorblind") =>
    Object.entries((name === "diagnostics" && reads.includes(name) ? {} : options[name]) || {}).map(([key, value]) => [
      pathOf([name, key]),
      typeof value === "string" || Array.isArray(value) ? styleList(value) : value,
    ]);
  const all = [
    ...PLAIN_TEXT.filter((name) => !reads.includes(name)).map((name) => [pathOf([name]), options[name] === true]),
    ...[...builtinSwitches(options), ...offer.switches].map(({ key, values }) => [key, values[0]]),
    ...[...nested("styles"), ...nested("diagnostics"), ...nested("colorblind")],
    ...Object.entries(options.modules ?? {}).map(([name, own]) => [
      `modules.${name}.enable`,
      typeof own === "object" ? own.enable : own,
    ]),
    ["terminal_colors", options.terminalColors !== false],
    ["module_default", options.moduleDefault ?? true],
    ["load_on_filetype", loadOnFiletype],
  ];
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** For each colour, the nearest indexes in order, as far as the built theme needs them. */
function nearestIndexes({ groups, ui }: ResolvedTheme): Json {
  const indexesOf = ctermModel(groups, ui.background);
  // Once a hex has been the key of an object, V8 takes two bytes a character for each file that it is joined into.
  const lists = new Map<string, number[]>();
  const note = (color: Color | undefined, index: number | undefined): void => {
    if (!color) return;
    const list = lists.get(color.hex) ?? [color.cterm];
    lists.set(color.hex, list);
    // A group gets one of the first 16 from a fill that the author gave it to. No search ends there.
    while (index !== undefined && index >= 16 && !list.includes(index))
      list.push(
        indexApart(
          color,
          list.map((taken) => [undefined, taken]),
        ),
      );
  };
  note(ui.background, undefined);
  for (const name of shapeOf(groups).samples) {
    const group = groups[name] as Group;
    const { fg, bg } = indexesOf(group);
    note(group.fg, group.ctermfg === undefined ? fg : undefined);
    note(group.bg, group.ctermbg === undefined ? bg : undefined);
  }
  return new Json(objectText(Array.from(lists, ([hex, list]) => [hex, `[${list}]`])));
}

function withModules(theme: ResolvedTheme, on: boolean): ResolvedTheme {
  const others = Object.keys(theme.modules).filter((name) => theme.modules[name]?.enabled !== on);
  return others.length > 0
    ? withOptions(theme, { modules: Object.fromEntries(others.map((name) => [name, on])) })
    : theme;
}

const isAlike = (keys: readonly (keyof ResolvedTheme)[], one: ResolvedTheme, other: ResolvedTheme): boolean =>
  keys.every((key) => one[key] === other[key] || JSON.stringify(one[key]) === JSON.stringify(other[key]));

/** The groups that the steps of a build changed, under each setting of the built-in switches. */
function pinsOf(
  whole: ResolvedTheme,
  recording: VariantData["recording"],
): { names: string[]; text: string } | undefined {
  const stepped = (theme: ResolvedTheme) =>
    changesBetween(hexSheet(recordTheme(theme).beforeSteps ?? theme), hexSheet(theme));
  const built = stepped(whole);
  // A group that is pinned under one setting is pinned under all, to whatever it is there.
  const keys = new Set(built.keys());
  const sheet = hexSheet(whole);
  const differences = (turned: ResolvedTheme) => {
    const [own, changed] = [stepped(turned), changesBetween(sheet, hexSheet(turned))];
    return new Map([...changed].filter(([key]) => keys.has(key)).concat([...own].filter(([key]) => !keys.has(key))));
  };
  const rules = builtinRules(whole, recording, differences).text;
  const names = [...built].flatMap(([key, text]) =>
    text === undefined || text.includes('"link"') ? [] : key.split(" ").slice(1),
  );
  return built.size > 0 || rules
    ? { names, text: `{"patch":${patchText(built)},"rules":${rules ?? "[]"}}` }
    : undefined;
}

/** Vim works out no colours, so it has the groups under each switch ready. `unadjusted` is given if `whole` may differ from it. */
function forVim(whole: ResolvedTheme, recording: VariantData["recording"], unadjusted: Sheet | undefined): Json {
  const stripped = PLAIN_TEXT.filter((name) => whole.options[name] === true && !recording.reads.includes(name));
  const theme =
    stripped.length > 0 ? withOptions(whole, Object.fromEntries(stripped.map((name) => [name, false]))) : whole;
  const built = unadjusted ? changesBetween(unadjusted, hexSheet(theme)) : new Map();
  return new Json(`{"patch":${patchText(built)},"rules":${builtinRules(theme, recording).text ?? "[]"}}`);
}

function structureOf(theme: ResolvedTheme, built: Built, shared: Sheet | undefined): Structure {
  const { sheet, recording, slots } = built;
  const groups = changesBetween(shared && { ...shared, entries: sheet.entries }, sheet, { mayMove: true });
  const patch = shared && groups.size > 0 ? new Json(patchText(groups)) : undefined;
  let noted: References | undefined;
  const used = (): References => {
    noted ??= new References(slots, recording).noteGroups();
    return noted;
  };
  return { sheet, patch, used, rules: recording.rules, offer: offerOf(theme, built) };
}

/** A variant's data. Its groups are given as what differs from `shared`, which is the first variant's sheet. */
export function variantData(
  theme: ResolvedTheme,
  slots: Slots,
  shared: Sheet | undefined,
  structures: Map<string, Structure>,
  loadOnFiletype: boolean,
): VariantData {
  const recorded = recordTheme(theme);
  const references = new References(slots, recorded);
  const entries = slotEntries(recorded, references);
  const whole = withModules(theme, true);
  const { beforeSteps } = recorded;
  const isFixed =
    beforeSteps !== undefined && !isAlike(["palette", "roles", "terminal", "statusline"], theme, beforeSteps);
  const likeness = recorded.likeness();
  const known = likeness === undefined ? undefined : structures.get(likeness);
  if (known) references.noteLike(known.used());
  const sheet = (): Sheet => ({ ...groupSheet(recorded, recorded, references), entries });
  const structure = known ?? structureOf(theme, { recording: recorded, sheet: sheet(), slots }, shared);
  if (likeness !== undefined) structures.set(likeness, structure);
  const { offer, patch, rules } = structure;
  // A shared offer has the readings of the variant that it was made for.
  const { readings } = known ? recorded : offer;
  const recording = { entries: recorded.entries, readings, reads: offer.reads, rules };
  const defaults = defaultsOf(theme, offer, loadOnFiletype);
  const pins = beforeSteps && pinsOf(whole, recording);
  const isAdjusted =
    pins !== undefined ||
    Object.entries(defaults).some(
      ([key, value]) =>
        /^(?:transparent|dim_in|inverse|styles|diagnostics|no_|colorblind)/.test(key) &&
        (value || key === "diagnostics.background"),
    );
  const members = {
    ...{
      background: theme.background,
      defaults,
      is_adjusted: isAdjusted,
      ground: theme.ui.background,
      colors: references.colors,
    },
    ...{ indexes: references.indexes, has_indexes: recording.entries.some(([keys]) => keys[0] === "cterm") },
    ...{ nearest: nearestIndexes(whole), ansi: theme.terminal.ansi },
    patch,
    rules: offer.rules && new Json(offer.rules),
    pinned: pins && new Json(pins.text),
    ...{
      declared: recorded.background,
      is_fixed: isFixed,
      is_derived: recording.entries.some(([keys, value]) => keys[0] === "roles" && value === true),
    },
    // An option may give a module a colour that they would take, though they take none of those that were built.
    models_read_modules:
      recording.rules.modelsMayReadModules(whole) &&
      (Boolean(offer.rules) || !isAlike(["ui", "terminal", "statusline"], whole, withModules(theme, false))),
    entries: new Json(entryRows(entries) ?? "[]"),
    ...{
      palette: userPalette(theme),
      statusline: theme.statusline,
      vim: forVim(whole, recording, isAdjusted ? builtSheet(recorded) : undefined),
    },
  };
  return { recording, sheet: structure.sheet, offer, defaults, isFixed, pinned: pins?.names ?? [], members };
}
