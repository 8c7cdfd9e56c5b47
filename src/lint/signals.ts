import type { Color } from "../core/color/color.ts";
import type { Place } from "../core/support/errors/error.ts";
import { ANSI_NAMES } from "../core/theme/definition.ts";
import { linkChain, shownGroup } from "../core/theme/lookup.ts";
import type { Group, ResolvedTheme } from "../core/theme/resolved.ts";
import { stylesOf } from "../core/theme/styles.ts";
import { ansiPlace, groupPlace, isChosen, ownPlace } from "./places.ts";

/** A colour that carries a meaning, such as "removed" or "error". */
export interface Signal {
  /** A group, or a path such as `terminal.red`. */
  readonly name: string;
  /** Absent for a terminal colour. */
  readonly group?: Group;
  readonly fg: Color | undefined;
  readonly bg: Color | undefined;
  /** Whether the author wrote the group itself. */
  readonly isOwn: boolean;
  place(color: Color): Place;
}

/** Two signals that a reader must tell apart, and the channels in which their colours differ. */
export interface SignalPair {
  readonly one: Signal;
  readonly other: Signal;
  /** The other signals of their kind, which a fix must not run into. */
  readonly rest: readonly Signal[];
  readonly channels: readonly (readonly [key: "fg" | "bg", one: Color, other: Color])[];
}

// Information and hints are left out: mistaking one for the other costs nothing.
const KINDS = [
  ["DiffAdd", "DiffDelete", "DiffChange"],
  ["DiffChange", "DiffText"],
  ["Added", "Removed", "Changed"],
  ["DiagnosticError", "DiagnosticWarn", "DiagnosticOk"],
  ["DiagnosticError", "DiagnosticInfo"],
  ["DiagnosticError", "DiagnosticHint"],
];

/** The terminal's colours from red to cyan. */
const HUES = [1, 2, 3, 4, 5, 6];

function groupSignal(theme: ResolvedTheme, name: string): Signal[] {
  const group = shownGroup(theme.groups, name);
  const source = linkChain(theme.groups, name).at(-1) ?? name;
  const place = (color: Color): Place => groupPlace(theme, source, color);
  return group ? [{ name, group, fg: group.fg, bg: group.bg, isOwn: !!ownPlace(theme, source), place }] : [];
}

function terminalSignals(theme: ResolvedTheme): Signal[] {
  return HUES.flatMap((index) => {
    const [fg, place] = [theme.terminal.ansi[index], ansiPlace(theme, index)];
    return place ? { name: `terminal.${ANSI_NAMES[index]}`, fg, bg: undefined, isOwn: true, place: () => place } : [];
  });
}

/** Whether two signals differ in more than a shade: in a style, or in one having a colour where the other has none. */
function differInKind(one: Signal, other: Signal): boolean {
  const outline = ({ group, fg, bg }: Signal): string => [stylesOf(group ?? {}), !fg, !bg].join(" ");
  return outline(one) !== outline(other);
}

function pairsAmong(signals: readonly Signal[]): SignalPair[] {
  return signals.flatMap((one, index) =>
    signals.slice(index + 1).flatMap((other) => {
      const channels = (["fg", "bg"] as const).flatMap((key) => {
        const [first, second] = [one[key], other[key]];
        return first && second && first.hex !== second.hex ? [[key, first, second] as const] : [];
      });
      const rest = signals.filter((signal) => signal !== one && signal !== other);
      return channels.length === 0 || differInKind(one, other) ? [] : [{ one, other, rest, channels }];
    }),
  );
}

/** The diff, diagnostic and terminal colours that the author made different, and that nothing but colour tells apart. */
export function signalPairs(theme: ResolvedTheme): SignalPair[] {
  const kinds = KINDS.map((names) => names.flatMap((name) => groupSignal(theme, name)));
  // Two groups of `standard` are the author's concern only where both colours are the author's.
  const isOwn = ({ one, other, channels }: SignalPair): boolean =>
    one.isOwn || other.isOwn || channels.every(([, ...colors]) => colors.every((color) => isChosen(theme, color)));
  return [...kinds, terminalSignals(theme)].flatMap(pairsAmong).filter(isOwn);
}
