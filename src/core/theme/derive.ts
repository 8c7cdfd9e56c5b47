import type { Color } from "../color/color.ts";
import { shapeAs, shapeOf } from "./group-table.ts";
import { findGroup, linkChain } from "./lookup.ts";
import { copyOf, dictionary, mapNestedColors } from "./records.ts";
import type { Group, Groups, ResolvedTheme } from "./resolved.ts";
import { type Draft, looksOf, OWN_KEYS } from "./resolver/attributes.ts";
import { Shape } from "./shape.ts";
import { traced, traces } from "./trace.ts";

/** A colour's place in a group. */
export type Channel = "fg" | "bg" | "sp";

/** The colours of a group, in writing order. */
export const CHANNELS: readonly Channel[] = ["fg", "bg", "sp"];

/** A changed theme that still knows where its parts were written, and how to be made again with other options. */
export function deriveTheme(theme: ResolvedTheme, change: (theme: ResolvedTheme) => ResolvedTheme): ResolvedTheme {
  const trace = traces.get(theme);
  return traced(
    change(theme),
    trace && {
      ...trace,
      beforeSteps: trace.beforeSteps ?? theme,
      withOptions: (options) => deriveTheme(trace.withOptions(options), change),
    },
  );
}

/** Groups with each colour changed. Where nothing changes, the same objects come back. */
export function mapGroupColors(
  groups: Groups,
  change: (color: Color, group: string, channel: Channel) => Color,
): Groups {
  let changed: Record<string, Group> | undefined;
  for (const name in groups) {
    const group = groups[name] as Group;
    let draft: Draft | undefined;
    for (const channel of CHANNELS) {
      const before = group[channel];
      const after = before && change(before, name, channel);
      if (!after || after === before) continue;
      draft ??= { ...group };
      draft[channel] = after;
      if (channel !== "sp" && after.hex !== before?.hex) delete draft[`cterm${channel}`];
    }
    if (!draft) continue;
    changed ??= Object.assign(dictionary<Group>(), groups);
    changed[name] = Object.freeze(draft);
  }
  return changed ? Object.freeze(changed) : groups;
}

/** Groups with some replaced or added, and every link carrying the attributes that it now ends at. */
export function replaceGroups(groups: Groups, replacements: Groups): Groups {
  const shape = shapeOf(groups);
  const merged = Object.assign(copyOf(groups, shape.names.given), replacements) as Record<string, Group>;
  const names = Object.keys(replacements);
  if (names.every((name) => name in groups)) shapeAs(merged, new Shape(merged, undefined, shape.names));
  // A replacement may be a new link itself, so those count as reached too.
  const reached = new Set(names);
  for (const name of reached) for (const linked of shape.linksTo(name)) reached.add(linked);
  for (const name of reached) {
    const group = merged[name] as Group;
    const end = group.link === undefined ? undefined : lastInTheme(merged, name);
    if (end && end.link === undefined) {
      const own = Object.entries(group).filter(([key]) => OWN_KEYS.includes(key));
      merged[name] = { ...looksOf(end), ...Object.fromEntries(own) };
    }
    Object.freeze(merged[name]);
  }
  return Object.freeze(merged);
}

function lastInTheme(groups: Groups, name: string): Group | undefined {
  let last: Group | undefined;
  for (const step of linkChain(groups, name)) {
    const group = findGroup(groups, step);
    if (!group) break;
    last = group;
  }
  return last;
}

/** A theme with every colour changed: groups, palette, roles, terminal, status line and UI. */
export function mapThemeColors(
  theme: ResolvedTheme,
  change: (color: Color, group?: string, channel?: Channel) => Color,
): ResolvedTheme {
  const unlinked = Object.fromEntries(Object.entries(theme.groups).filter(([, group]) => group.link === undefined));
  const withShades = (value: Color): Color => change(value).withShades(change(value.bright), change(value.dim));
  return Object.freeze({
    ...theme,
    groups: replaceGroups(theme.groups, mapGroupColors(unlinked, change)),
    ...mapNestedColors({ palette: theme.palette, roles: theme.roles }, withShades),
    ...mapNestedColors({ terminal: theme.terminal, statusline: theme.statusline, ui: theme.ui }, (value) =>
      change(value),
    ),
  });
}
