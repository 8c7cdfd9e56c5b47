import { Color, color } from "../color/color.ts";
import { fail, show } from "../support/errors/error.ts";
import { changedCopy, isPlainCopy } from "./changed-copy.ts";
import { ANSI_NAMES, type GroupReference, type ThemeTypes } from "./definition.ts";
import { mapGroupColors } from "./derive.ts";
import { findGroup } from "./lookup.ts";
import { misspeltColors } from "./misspelt-colors.ts";
import { deriveStatusline } from "./models/statusline.ts";
import { deriveTerminal } from "./models/terminal.ts";
import { deriveUi } from "./models/ui.ts";
import { applyOptions, LATE_OPTIONS } from "./options/apply.ts";
import { notingReads, readOptions } from "./options/read.ts";
import type { ThemeOptions } from "./options/types.ts";
import { deepFreeze, isRecord, mapNestedColors } from "./records.ts";
import type { Background, Groups, ResolvedTheme } from "./resolved.ts";
import { activeGroups } from "./resolver/active-groups.ts";
import { baseFor } from "./resolver/base.ts";
import { ThemeColors } from "./resolver/colors.ts";
import { GroupGraph } from "./resolver/group-graph.ts";
import { type GroupLayers, stackGroups } from "./resolver/group-layers.ts";
import { readHeader } from "./resolver/header.ts";
import { type Chosen, readChosen } from "./resolver/port-colors.ts";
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

/** The background, and the opaque colour behind everything, which a transparent theme has too. */
function groundOf(groups: Groups, declared: Background | undefined, others: readonly unknown[]): [Background, Color] {
  const normal = findGroup(groups, "Normal");
  const given = [normal?.bg, ...others].find(Color.is);
  const isDark = given ? given.isDark : !normal?.fg?.isDark;
  const background = declared ?? (isDark ? "dark" : "light");
  const plain = color(background === "dark" ? "#000000" : "#ffffff");
  return [background, given?.over(plain) ?? plain.blend(plain.readable(), background === "dark" ? 0.1 : 0.02)];
}

function originOf({ layer, keys }: Subject): Origin {
  const { name } = layer.definition;
  return { layer: typeof name === "string" ? name : undefined, place: { ...layer.place(), keys } };
}

/** A theme before its options act, with the options that its own functions read. */
interface Parsed {
  readonly theme: ResolvedTheme;
  readonly read: ReadonlySet<PropertyKey>;
  readonly trace: Omit<Trace, "reads" | "withOptions">;
}

function traceOf(layers: readonly Layer[], top: Layer, colors: ThemeColors, terminal: Chosen): Parsed["trace"] {
  // Stacked again when asked: a build never asks, and these would be most of its memory.
  let all: GroupLayers | undefined;
  return {
    place: top.place,
    warnings: [...layers.flatMap(({ warnings = [] }) => warnings), ...misspeltColors(colors.entries)],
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
        used: leaf.used === true,
      })),
    ansi(index) {
      const layer = terminal.has(`ansi.${index}`) && layers.findLast(({ definition }) => definition.terminal);
      return layer ? originOf(sectionOf(layer, "terminal", "ansi", ANSI_NAMES[index] ?? "")) : undefined;
    },
  };
}

function finished(parsed: Parsed, layers: readonly Layer[], options: ThemeOptions): ResolvedTheme {
  const theme = applyOptions(Object.freeze({ ...parsed.theme, options: options as ResolvedTheme["options"] }));
  const withOptions = (changes: object): ResolvedTheme => {
    const top = layerOf({ options: changes }, parsed.trace.place);
    const stacked = [...layers, top];
    // A plugin asks for many sets of options, and most need no second parse.
    if (Object.keys(changes).some((key) => parsed.read.has(key) || !LATE_OPTIONS.includes(key))) return parse(stacked);
    const report = new Report(top);
    const merged = readOptions(stacked, report);
    report.finish();
    return finished(parsed, stacked, merged);
  };
  return traced(theme, { ...parsed.trace, reads: (option) => parsed.read.has(option), withOptions });
}

function parse(layers: readonly Layer[]): ResolvedTheme {
  const top = layers.at(-1) ?? fail("There is no theme to resolve.");
  const report = new Report(top);
  const { name, meta, background: declared } = readHeader(layers, report);
  const options = readOptions(layers, report);
  const read = new Set<PropertyKey>();
  const colors = new ThemeColors(layers, notingReads(options, read), report);
  const base = layers.length > 1 && report.count === 0 ? baseFor(layers[0] as Layer, colors) : undefined;
  const all = stackGroups(base ? layers.slice(1) : layers, colors.context, report, base);
  const graph = new GroupGraph(all, colors, report);
  const { groups: translucent, modules } = activeGroups(all, base, graph, options);
  const context = { ...colors.context, groups: graph.references };
  const terminal = readChosen("terminal", layers, context, graph);
  const statusline = readChosen("statusline", layers, context, graph);
  report.finish();

  const [background, ground] = groundOf(translucent, declared, [terminal.get("background"), colors.palette.bg]);
  const normalBg = findGroup(translucent, "Normal")?.bg;
  const opaque = (value: Color): Color => (value === normalBg && value.alpha < 1 ? ground : value.over(ground));
  const opaqueChoice = (chosen: Chosen): Chosen =>
    new Map([...chosen].map(([path, value]) => [path, Color.is(value) ? opaque(value) : value]));
  const groups = colors.hasAlpha ? mapGroupColors(translucent, opaque) : translucent;
  const named = { palette: colors.palette, roles: colors.roles };
  const { palette, roles } = colors.hasAlpha ? mapNestedColors(named, opaque) : named;
  const chosenTerminal = opaqueChoice(terminal);
  const ui = deriveUi({ groups, palette, roles, terminal: chosenTerminal, ground });
  const theme = Object.freeze({
    ...{ name, background, palette, roles, groups, modules },
    ...deepFreeze({
      ...{ meta, ui, options: options as ResolvedTheme["options"] },
      terminal: deriveTerminal(chosenTerminal, ui, palette),
      statusline: deriveStatusline(opaqueChoice(statusline), ui),
    }),
  });
  return finished({ theme, read, trace: traceOf(layers, top, colors, terminal) }, layers, options);
}

/** Whether a value has the shape of a resolved theme, be it the parser's or a changed copy of one. */
export function isResolved(value: unknown): value is ResolvedTheme {
  return isRecord(value) && typeof value.name === "string" && isRecord(value.groups) && isRecord(value.ui);
}

/** A resolved theme as a theme again, to stack layers on. Its colours are concrete, so nothing in it binds late. */
export function asTheme(theme: Theme | ResolvedTheme): Theme {
  return isTheme(theme) ? theme : stack([layerOf(toDefinition(theme, { modules: true }))]);
}

function resolveCopy(copy: ResolvedTheme): ResolvedTheme {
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
