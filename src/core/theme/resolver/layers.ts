import { Color, color } from "../../color/color.ts";
import { plainOf, type Recorder } from "../../color/slot.ts";
import { fail, type Problem } from "../../support/errors/error.ts";
import { allGroups, type Members, shapeOf } from "../group-table.ts";
import { type Choices, isModuleEnabled, notingReads, readOptions } from "../options/read.ts";
import type { ThemeOptions } from "../options/types.ts";
import { dictionary, pick } from "../records.ts";
import type { Background, Group, ResolvedTheme, ThemeModule } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import type { Earlier } from "../trace.ts";
import { activeGroups } from "./active-groups.ts";
import { agreesWith, baseFor, type FilledBase } from "./base.ts";
import { ThemeColors } from "./colors.ts";
import { GroupGraph } from "./group-graph.ts";
import { entryOf, type GroupEntry, type GroupLayers, stackGroups } from "./group-layers.ts";
import { readHeader } from "./header.ts";
import { lostRoles } from "./lost-roles.ts";
import { type Chosen, readChosen } from "./port-colors.ts";
import { Report } from "./report.ts";

/** What a theme's layers say besides its groups, before anything is derived from it. Its colours may be translucent. */
interface Sections extends Pick<ResolvedTheme, "name" | "meta"> {
  readonly background: Background | undefined;
  readonly options: ThemeOptions;
  readonly choices: Choices;
  /** The options that its functions read. */
  readonly read: ReadonlySet<PropertyKey>;
  readonly colors: ThemeColors;
  readonly terminal: Chosen;
  readonly statusline: Chosen;
  /** Whether its functions may look at which modules are on. Those of `standard` read only the modules' settings. */
  readonly readsSwitches: boolean;
  /** Whether its palette and roles are the same under all options. */
  readonly hasFixedColors: boolean;
  /** Whether the groups of its lowest layer came from slots. */
  readonly isOnBase: boolean;
}

/** All that a theme's layers say. */
export interface Stated extends Sections, Pick<Members, "groups" | "modules"> {
  readonly warnings: readonly Problem[];
}

/** The same with slots for colours, and with every module on. */
export interface Recorded extends Sections {
  readonly normal: Group | undefined;
  /** On `standard`, how the layers above it were stacked, unless those read an option or a group. */
  readonly above: { readonly all: GroupLayers; readonly filled: FilledBase; readonly report: Report } | undefined;
  whole(): Pick<ResolvedTheme, "groups" | "modules">;
  /** The groups that the layers above its base define, or all if it has no base. */
  ownGroups(): ReadonlyMap<string, Group>;
}

/** Runs a theme's functions up to where its groups are stacked. `finish` runs the rest, and throws all errors at once. */
function stackLayers(layers: readonly Layer[], record?: (report: Report) => Recorder, earlier?: Earlier) {
  // The earlier colours come with the options that they were read under.
  const known = !record && layers === earlier?.layers ? earlier.colors : undefined;
  const report = new Report(layers.at(-1) ?? fail("There is no theme to resolve."));
  const header = readHeader(layers, report);
  const choices: Choices = new Map();
  const options = readOptions(layers, report, choices);
  const read = new Set<PropertyKey>();
  const readAbove = new Set<PropertyKey>();
  const noted = notingReads(options, read);
  const colors =
    known ?? new ThemeColors(layers, notingReads(noted, readAbove), report, record?.(report), earlier?.colors);
  const hasFixedColors = read.size === 0;
  const mayShare = layers.length > 1 && report.count === 0;
  const lowest = layers[0] as Layer;
  const found = mayShare ? baseFor(lowest, colors, noted, earlier?.isSound) : undefined;
  const filled = found && (record || lowest.derivedInLua || agreesWith(found, lowest, colors)) ? found : undefined;
  const isOnStandard = filled !== undefined && lowest.derivedInLua === true;
  const all = stackGroups(filled ? layers.slice(1) : layers, colors.context, report, filled);
  const graph = new GroupGraph(all, colors, report);
  const finish = (): Sections => {
    const context = { ...colors.context, groups: graph.references };
    const terminal = readChosen("terminal", layers, context, graph);
    const statusline = readChosen("statusline", layers, context, graph);
    // What reads a lost role has a problem, but cannot name the cause.
    report.finish(report.isOfStandard ? lostRoles(colors.entries) : []);
    const readsSwitches = (isOnStandard ? readAbove : read).has("modules");
    const facts = { readsSwitches, hasFixedColors, isOnBase: filled !== undefined };
    return { ...header, options, choices, read, colors, terminal, statusline, ...facts };
  };
  const isSelfContained = (): boolean => isOnStandard && readAbove.size === 0 && !graph.wasConsulted;
  return { all, filled, graph, options, finish, isSelfContained };
}

/** Runs a theme's functions, and throws all of its errors at once. */
export function readLayers(layers: readonly Layer[]): Stated {
  const { all, filled, graph, options, finish } = stackLayers(layers);
  const active = activeGroups(all, filled, graph, options);
  return { ...finish(), ...active };
}

const hasFunction = (entry: GroupEntry | undefined): boolean =>
  entry !== undefined && (typeof entry.input === "function" || hasFunction(entry.below));

/**
 * Runs a theme's functions with slots for colours or, without `record`, with plain ones. Groups that can have nothing new
 * to report wait until they are needed.
 */
export function recordLayers(
  layers: readonly Layer[],
  record: ((report: Report) => Recorder) | undefined,
  earlier: Earlier,
): Recorded {
  const { all, filled, graph, finish, isSelfContained } = stackLayers(layers, record, earlier);
  const mayWait = !record || (earlier.isSound && ![...all.entries.values()].some(hasFunction));
  let active = mayWait ? undefined : activeGroups(all, filled, graph, {});
  const entry = entryOf(all, "normal");
  const normal = entry && graph.valueOf(entry);
  return {
    ...finish(),
    normal,
    above: filled && isSelfContained() ? { all, filled, report: graph.report } : undefined,
    whole() {
      active ??= activeGroups(all, filled, graph, {});
      graph.report.finish();
      return { groups: allGroups(active.groups), modules: active.modules };
    },
    ownGroups: () => new Map(Array.from(all.entries.values(), (own) => [own.label, graph.valueOf(own)])),
  };
}

/** What the same layers say with these options, which differ only in that they switch some more modules off. */
export function withFewerModules(stated: Stated, options: ThemeOptions): Stated {
  const modules = dictionary<ThemeModule>();
  const absent = new Set<string>();
  for (const [name, module] of Object.entries(stated.modules)) {
    modules[name] = Object.freeze({ ...module, enabled: isModuleEnabled(options, name) });
    if (!modules[name].enabled) for (const group of module.groups) absent.add(group);
  }
  const present = shapeOf(stated.groups).names.given.filter((name) => !absent.has(name));
  return { ...stated, options, groups: pick(allGroups(stated.groups), present), modules: Object.freeze(modules) };
}

/** What lies behind everything in a theme. */
export interface Ground {
  readonly background: Background;
  /** An opaque colour, which a transparent theme has too. */
  readonly color: Color;
  /** A colour as it shows on that, and so its chosen shades. */
  opaque(value: Color): Color;
}

/** The ground of a theme, from `Normal`, the terminal's background or the palette. */
export function groundOf(normal: Group | undefined, { terminal, colors, background: declared }: Sections): Ground {
  const given = plainOf([normal?.bg, terminal.get("background"), colors.palette.bg].find(Color.is));
  const isDark = given ? given.isDark : !plainOf(normal?.fg)?.isDark;
  const background = declared ?? (isDark ? "dark" : "light");
  const plain = color(background === "dark" ? "#000000" : "#ffffff");
  const ground = given?.over(plain) ?? plain.blend(plain.readable(), background === "dark" ? 0.1 : 0.02);
  const normalBg = plainOf(normal?.bg);
  const opaque = (value: Color): Color => {
    const base = value === normalBg && value.alpha < 1 ? ground : value.over(ground);
    const chosen = value.chosenShades;
    const [bright, dim] = [chosen[0] && opaque(chosen[0]), chosen[1] && opaque(chosen[1])];
    return bright === base.chosenShades[0] && dim === base.chosenShades[1] ? base : base.withShades(bright, dim);
  };
  return { background, color: ground, opaque };
}
