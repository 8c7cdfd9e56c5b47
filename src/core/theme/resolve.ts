import { Color } from "../color/color.ts";
import { fail, show } from "../support/errors/error.ts";
import { changedCopy, isPlainCopy } from "./changed-copy.ts";
import { ANSI_NAMES, type GroupReference, type ThemeTypes } from "./definition.ts";
import { mapGroupColors } from "./derive.ts";
import { allGroups, GroupTable, groupSourceOf, membersOf, themeOf } from "./group-table.ts";
import { findGroup, linkChain, modulesByGroup } from "./lookup.ts";
import { misspeltColors } from "./misspelt-colors.ts";
import { deriveStatusline } from "./models/statusline.ts";
import { deriveTerminal } from "./models/terminal.ts";
import { deriveUi } from "./models/ui.ts";
import { AFTER_SWITCHES, applyOptions, LATE_OPTIONS, SWITCHES } from "./options/apply.ts";
import { YIELDING_OPTIONS, yieldingFaults } from "./options/check.ts";
import { readOptions } from "./options/read.ts";
import { turningOf } from "./options/switched.ts";
import type { ThemeOptions } from "./options/types.ts";
import { deepFreeze, isRecord, mapNestedColors } from "./records.ts";
import type { ResolvedTheme } from "./resolved.ts";
import { GroupGraph } from "./resolver/group-graph.ts";
import { type GroupLayers, stackGroups } from "./resolver/group-layers.ts";
import { groundOf, readLayers, type Stated, withFewerModules } from "./resolver/layers.ts";
import { lostRoles } from "./resolver/lost-roles.ts";
import type { Chosen } from "./resolver/port-colors.ts";
import { Report, type Subject, sectionOf } from "./resolver/report.ts";
import { isTheme, type Layer, layerOf, layersOf, stack, type Theme } from "./theme.ts";
import { toDefinition } from "./to-definition.ts";
import { type Origin, sourceOf, type Trace, traced, traces } from "./trace.ts";

/** A resolved theme as `resolve` types it: `groups.Comment.fg.hex` needs no `!`, so check a colour that may be absent. */
export type Resolved<Types extends ThemeTypes = ThemeTypes> = ResolvedTheme & {
  readonly palette: Types["palette"];
  readonly roles: Types["roles"];
  readonly groups: Readonly<Record<string, GroupReference>>;
};

const resolved = new WeakMap<object, ResolvedTheme>();

function originOf({ layer, keys }: Subject): Origin {
  const { name } = layer.definition;
  return { layer: typeof name === "string" ? name : undefined, place: { ...layer.place(), keys } };
}

/** A theme before its options act, with what its layers say. */
interface Parsed {
  readonly theme: ResolvedTheme;
  readonly stated: Stated;
  readonly trace: Omit<Trace, "reads" | "withOptions" | "layers" | "turning">;
}

function traceOf(
  layers: readonly Layer[],
  { colors, terminal, warnings, hasFixedColors, isOnBase }: Stated,
): Omit<Parsed["trace"], "modelsMayReadModules"> {
  const top = layers.at(-1) as Layer;
  const { entries } = colors;
  // Stacked again when asked: a build never asks, and these would be most of its memory.
  let all: GroupLayers | undefined;
  return {
    place: top.place,
    warnings: [
      ...layers.flatMap((layer) => layer.warnings ?? []),
      ...warnings,
      ...misspeltColors(entries),
      // "NONE" asks for no colours, which is what it gets.
      ...lostRoles(entries.filter(({ value }) => value !== "NONE")),
    ],
    group(name) {
      all ??= stackGroups(layers, colors.context, new Report(top));
      const origins: Origin[] = [];
      for (let entry = all.entries.get(name.toLowerCase()); entry; entry = entry.below) origins.push(originOf(entry));
      return origins;
    },
    replaced(name) {
      all ??= stackGroups(layers, colors.context, new Report(top));
      const { input, below } = all.entries.get(name.toLowerCase()) ?? {};
      return below && { input, below: new GroupGraph(all, colors, new Report(top)).valueOf(below) };
    },
    colors: () =>
      colors.entries.map((leaf) => ({
        ...originOf(leaf),
        path: leaf.label,
        color: Color.is(leaf.value) ? leaf.value : undefined,
        used: leaf.used,
      })),
    earlier() {
      const isPlain = colors.entries.every(({ layer, input }) => layer.derivedInLua || typeof input !== "function");
      return { layers, colors: hasFixedColors && isPlain ? colors : undefined, isSound: isOnBase && !colors.hasAlpha };
    },
    ansi(index) {
      const layer = terminal.has(`ansi.${index}`) && layers.findLast(({ definition }) => definition.terminal);
      return layer ? originOf(sectionOf(layer, "terminal", "ansi", ANSI_NAMES[index] ?? "")) : undefined;
    },
  };
}

/** Whether some options do no more than drop the groups of modules. */
function onlySwitchesOff({ modules, ...others }: ThemeOptions, stated: Stated): boolean {
  if (Object.keys(others).length > 0 || !isRecord(modules) || stated.readsSwitches) return false;
  return stated.warnings.length === 0 && Object.values(modules).every((value) => value === false);
}

function finished(parsed: Parsed, layers: readonly Layer[], options: ThemeOptions): ResolvedTheme {
  const { stated } = parsed;
  const faults = yieldingFaults(options, stated.read);
  const ignored = [
    ...YIELDING_OPTIONS.filter((name) => stated.read.has(name)),
    ...faults.map(({ keys }) => keys[0] as string),
  ];
  const theme = applyOptions(
    themeOf({ ...membersOf(parsed.theme), options: options as ResolvedTheme["options"] }),
    ignored,
  );
  const warnings = parsed.trace.warnings.concat(
    faults.map(({ keys, message, hint }) => {
      const layer = layers.findLast(({ definition }) => Object.hasOwn(definition.options ?? {}, keys[0] as string));
      return { message: `options.${keys.join(".")} ${message}`, hint, ...layer?.place(), keys: ["options", ...keys] };
    }),
  );
  const withOptions = (changes: object): ResolvedTheme => {
    const top = layerOf({ options: changes }, parsed.trace.place);
    const stacked = [...layers, top];
    // A plugin asks for many sets of options, and most need no second parse.
    const isLate = Object.keys(changes).every((key) => !stated.read.has(key) && LATE_OPTIONS.includes(key));
    if (!isLate && !onlySwitchesOff(changes, stated)) return parse(stacked);
    const report = new Report(top);
    const merged = readOptions(stacked, report);
    report.finish();
    return isLate ? finished(parsed, stacked, merged) : parse(stacked, withFewerModules(stated, merged));
  };
  const reads = (option: string): boolean => stated.read.has(option);
  const turning: Trace["turning"] = () =>
    SWITCHES.some(reads) || AFTER_SWITCHES.some((name) => options[name])
      ? withOptions
      : turningOf(parsed.theme, options);
  return traced(theme, { ...parsed.trace, warnings, layers, reads, withOptions, turning });
}

function parse(layers: readonly Layer[], stated = readLayers(layers)): ResolvedTheme {
  const { name, meta, options, colors, groups: translucent, modules, terminal, statusline } = stated;
  const { background, color: ground, opaque } = groundOf(findGroup(translucent, "Normal"), stated);
  const opaqueChoice = (chosen: Chosen): Chosen =>
    new Map([...chosen].map(([path, value]) => [path, Color.is(value) ? opaque(value) : value]));
  const groups = colors.hasAlpha ? mapGroupColors(allGroups(translucent), opaque) : translucent;
  const named = { palette: colors.palette, roles: colors.roles };
  const { palette, roles } = colors.hasAlpha ? mapNestedColors(named, opaque) : named;
  const chosenTerminal = opaqueChoice(terminal);
  const { ui, asked } = deriveUi({ groups, palette, roles, terminal: chosenTerminal, ground });
  const theme = themeOf({
    ...{ name, background, palette, roles, groups, modules },
    ...deepFreeze({
      ...{ meta, ui, options: options as ResolvedTheme["options"] },
      terminal: deriveTerminal(chosenTerminal, ui, palette),
      statusline: deriveStatusline(opaqueChoice(statusline), ui),
    }),
  });
  const modelsMayReadModules = (): boolean => {
    if (!asked || stated.readsSwitches) return true;
    const owners = modulesByGroup(modules);
    return asked.some((name) => linkChain(groups, name).some((passed) => owners.has(passed)));
  };
  return finished({ theme, stated, trace: { ...traceOf(layers, stated), modelsMayReadModules } }, layers, options);
}

/** Whether a value has the shape of a resolved theme, be it the parser's or a changed copy of one. */
export function isResolved(value: unknown): value is ResolvedTheme {
  if (!isRecord(value) || typeof value.name !== "string" || !isRecord(value.ui)) return false;
  return isRecord(groupSourceOf(value as unknown as ResolvedTheme));
}

/** A resolved theme as a theme again, to stack layers on. Its colours are concrete, so nothing in it binds late. */
export function asTheme(theme: Theme | ResolvedTheme): Theme {
  return isTheme(theme) ? theme : stack([layerOf(toDefinition(theme, { modules: true }))]);
}

function resolveCopy(given: ResolvedTheme): ResolvedTheme {
  // A step may hand on what `groupSourceOf` gave it, which would read as no groups at all.
  const copy = given.groups instanceof GroupTable ? themeOf({ ...given }) : given;
  const source = sourceOf(copy);
  if (source && isPlainCopy(copy, source)) return source;
  const checked = parse(layersOf(asTheme(copy)));
  return source ? changedCopy(copy, checked, source) : checked;
}

/** Turns a theme into frozen, concrete data, once per theme. Throws all of the theme's errors at once. */
export function resolve<Types extends ThemeTypes>(theme: Theme<Types> | ResolvedTheme): Resolved<Types> {
  if (traces.has(theme as ResolvedTheme)) return theme as Resolved<Types>;
  if (!isTheme(theme) && !isResolved(theme)) {
    fail(`resolve() takes a theme, not ${show(theme)}.`, { hint: "Make one with defineTheme() or extend()." });
  }
  const result = resolved.get(theme) ?? (isTheme(theme) ? parse(layersOf(theme)) : resolveCopy(theme));
  resolved.set(theme, result);
  return result as Resolved<Types>;
}

/** The same theme with other options, as if it had been written with them and gone through the same transforms. */
export function withOptions(theme: ResolvedTheme, options: ThemeOptions): ResolvedTheme {
  return (traces.get(resolve(theme)) as Trace).withOptions(options);
}
