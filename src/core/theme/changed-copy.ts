import { Color } from "../color/color.ts";
import { replaceGroups } from "./derive.ts";
import { applyOptions } from "./options/apply.ts";
import type { ThemeOptions } from "./options/types.ts";
import { dictionary } from "./records.ts";
import type { Group, Groups, ResolvedTheme } from "./resolved.ts";
import { type Trace, traced, traces } from "./trace.ts";

const SECTIONS = ["name", "background", "meta", "palette", "roles", "modules", "terminal", "statusline"] as const;

/** The options that can be switched on over a step's result, since applying one twice changes nothing. */
const SWITCHES = ["transparent", "dimInactive", "inverse"];

const isSame = (one: unknown, other: unknown): boolean =>
  Color.is(one) && Color.is(other) ? one.hex === other.hex : one === other || String(one) === String(other);

/** `group`, with each attribute that differs between `before` and `after` as it is in `after`. */
function withEdits(group: Group, before: Group, after: Group): Group | undefined {
  if (before.link !== undefined || after.link !== undefined) {
    return before.link === after.link && before.linkInVim === after.linkInVim ? undefined : after;
  }
  const keys = Object.keys({ ...before, ...after }) as (keyof Group)[];
  const edited = keys.filter((key) => !isSame(before[key], after[key]));
  if (edited.length === 0) return undefined;
  const entries = Object.entries({ ...group, ...Object.fromEntries(edited.map((key) => [key, after[key]])) });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Groups with the changes that lead from `before` to `after`. */
function withChanges(groups: Groups, before: Groups, after: Groups): Groups {
  const [kept, changed] = [dictionary<Group>(), dictionary<Group>()];
  for (const name in groups) if (name in after || !(name in before)) kept[name] = groups[name] as Group;
  for (const [name, group] of Object.entries(after)) {
    const old = before[name];
    const edited = old ? withEdits(groups[name] ?? old, old, group) : group;
    if (edited) changed[name] = edited;
  }
  return replaceGroups(kept, changed);
}

/** Whether a copy holds nothing but what its source does. */
export const isPlainCopy = (copy: ResolvedTheme, source: ResolvedTheme): boolean =>
  Object.keys({ ...source, ...copy }).every((key) => Reflect.get(copy, key) === Reflect.get(source, key));

/**
 * What a user's own step made of a theme, with the options and the origins of that theme. `checked` is the copy once it
 * was resolved. The step cannot be run again, so under other options its changes are laid over the source anew.
 */
export function changedCopy(copy: ResolvedTheme, checked: ResolvedTheme, source: ResolvedTheme): ResolvedTheme {
  const trace = traces.get(source) as Trace;
  const unchanged = traces.get(trace.beforeSteps ?? source) as Trace;
  const own = SECTIONS.filter((key) => copy[key] !== source[key]).map((key) => [key, checked[key]]);
  const edits = { ...Object.fromEntries(own), ...(copy.groups !== source.groups && { ui: checked.ui }) };
  const { terminalColors = true } = checked.options;
  const modules = Object.entries(checked.modules).map(([name, module]) => {
    const known = source.modules[name];
    return [name, known?.enabled === false ? known : Object.freeze({ ...known, ...module })];
  });
  const built = { ...source, ...edits, groups: checked.groups, modules: Object.freeze(Object.fromEntries(modules)) };

  const remade = (changes: ThemeOptions): ResolvedTheme => {
    // Switched on after the step, an option also acts on the colours that the step gave.
    const late = Object.entries(changes).filter(([key, value]) => SWITCHES.includes(key) && value);
    const held = late.filter(([key]) => !trace.reads(key) && !Reflect.get(source.options, key));
    const early = Object.entries(changes).filter(([key]) => !held.some(([name]) => name === key));
    const below = trace.withOptions(Object.fromEntries(early));
    const edited = { ...below, ...edits, groups: withChanges(below.groups, source.groups, checked.groups) };
    const { groups } = applyOptions({ ...edited, options: Object.fromEntries(late) });
    const options = { terminalColors, ...below.options, ...Object.fromEntries(held) };
    const beforeSteps = unchanged.withOptions(changes);
    return traced(
      { ...edited, groups, options },
      { ...trace, beforeSteps, withOptions: (more) => remade({ ...changes, ...more }) },
    );
  };
  return traced(
    { ...built, options: { ...source.options, terminalColors } },
    { ...trace, beforeSteps: trace.beforeSteps ?? source, withOptions: remade },
  );
}
