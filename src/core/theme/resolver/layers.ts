import { Color, color } from "../../color/color.ts";
import { plainOf, type Recorder } from "../../color/slot.ts";
import { fail, type Problem } from "../../support/errors/error.ts";
import { findGroup } from "../lookup.ts";
import { type Choices, isModuleEnabled, notingReads, readOptions } from "../options/read.ts";
import type { ThemeOptions } from "../options/types.ts";
import { dictionary } from "../records.ts";
import type { Background, Group, ResolvedTheme, ThemeModule } from "../resolved.ts";
import { shapeOf } from "../shape.ts";
import type { Layer } from "../theme.ts";
import { activeGroups } from "./active-groups.ts";
import { baseFor } from "./base.ts";
import { ThemeColors } from "./colors.ts";
import { GroupGraph } from "./group-graph.ts";
import { type GroupLayers, stackGroups } from "./group-layers.ts";
import { readHeader } from "./header.ts";
import { type Chosen, readChosen } from "./port-colors.ts";
import { Report } from "./report.ts";

/** All that a theme's layers say, before anything is derived from it. Its colours may be translucent. */
export interface Stated extends Pick<ResolvedTheme, "name" | "meta" | "groups" | "modules"> {
  readonly background: Background | undefined;
  readonly options: ThemeOptions;
  readonly choices: Choices;
  /** The options that its functions read. */
  readonly read: ReadonlySet<PropertyKey>;
  readonly colors: ThemeColors;
  readonly terminal: Chosen;
  readonly statusline: Chosen;
  readonly warnings: readonly Problem[];
  /** In a recording on `standard`, the groups of the layers above it, unless those read an option or a group. */
  readonly above: GroupLayers["entries"] | undefined;
  /** Whether its functions may look at which modules are on. Those of `standard` read only the modules' settings. */
  readonly readsSwitches: boolean;
  /** Whether its palette and roles are the same under all options. */
  readonly hasFixedColors: boolean;
}

/** Runs a theme's functions, and throws all of its errors at once. A recording has slots for colours, and every module on. */
export function readLayers(
  layers: readonly Layer[],
  record?: (report: Report) => Recorder,
  earlier?: ThemeColors,
): Stated {
  const report = new Report(layers.at(-1) ?? fail("There is no theme to resolve."));
  const header = readHeader(layers, report);
  const choices: Choices = new Map();
  const options = readOptions(layers, report, choices);
  const read = new Set<PropertyKey>();
  const readAbove = new Set<PropertyKey>();
  const noted = notingReads(options, read);
  const colors = new ThemeColors(layers, notingReads(noted, readAbove), report, record?.(report), earlier);
  const hasFixedColors = read.size === 0;
  const base = layers.length > 1 && report.count === 0 ? baseFor(layers[0] as Layer, colors, noted) : undefined;
  const all = stackGroups(base ? layers.slice(1) : layers, colors.context, report, base);
  const graph = new GroupGraph(all, colors, report);
  const active = activeGroups(all, base, graph, record ? {} : options);
  const context = { ...colors.context, groups: graph.references };
  const terminal = readChosen("terminal", layers, context, graph);
  const statusline = readChosen("statusline", layers, context, graph);
  report.finish();
  const isOnStandard = base !== undefined && layers[0]?.derivedInLua === true;
  const above = record && isOnStandard && readAbove.size === 0 && !graph.wasConsulted ? all.entries : undefined;
  const readsSwitches = (isOnStandard ? readAbove : read).has("modules");
  return {
    ...header,
    ...active,
    options,
    choices,
    read,
    colors,
    terminal,
    statusline,
    above,
    readsSwitches,
    hasFixedColors,
  };
}

/** What the same layers say with these options, which differ only in that they switch some more modules off. */
export function withFewerModules(stated: Stated, options: ThemeOptions): Stated {
  const [groups, modules] = [dictionary<Group>(), dictionary<ThemeModule>()];
  const absent = new Set<string>();
  for (const [name, module] of Object.entries(stated.modules)) {
    modules[name] = Object.freeze({ ...module, enabled: isModuleEnabled(options, name) });
    if (!modules[name].enabled) for (const group of module.groups) absent.add(group);
  }
  for (const name of shapeOf(stated.groups).names.given)
    if (!absent.has(name)) groups[name] = stated.groups[name] as Group;
  return { ...stated, options, groups: Object.freeze(groups), modules: Object.freeze(modules) };
}

/** What lies behind everything in a theme. */
export interface Ground {
  readonly background: Background;
  /** An opaque colour, which a transparent theme has too. */
  readonly color: Color;
  /** A colour as it shows on that. */
  opaque(value: Color): Color;
}

/** The ground of a theme, from `Normal`, the terminal's background or the palette. */
export function groundOf({ groups, terminal, colors, background: declared }: Stated): Ground {
  const normal = findGroup(groups, "Normal");
  const given = plainOf([normal?.bg, terminal.get("background"), colors.palette.bg].find(Color.is));
  const isDark = given ? given.isDark : !plainOf(normal?.fg)?.isDark;
  const background = declared ?? (isDark ? "dark" : "light");
  const plain = color(background === "dark" ? "#000000" : "#ffffff");
  const ground = given?.over(plain) ?? plain.blend(plain.readable(), background === "dark" ? 0.1 : 0.02);
  const normalBg = plainOf(normal?.bg);
  return {
    background,
    color: ground,
    opaque: (value) => (value === normalBg && value.alpha < 1 ? ground : value.over(ground)),
  };
}
