import { Color, fail, type ResolvedTheme, show } from "themewright/kit";

/** The scheme systems that a theme can be given in. */
export const SYSTEMS = ["base16", "base24"] as const;

/** A scheme system of tinted-theming. */
export type System = (typeof SYSTEMS)[number];

/** A theme as a base16 or base24 scheme. */
export interface Scheme {
  readonly slug: string;
  /** From `base00` on. */
  readonly colors: Readonly<Record<string, Color>>;
}

type Slots = Scheme["colors"];

const SLOTS = Array.from({ length: 24 }, (_, index) => `base${index.toString(16).toUpperCase().padStart(2, "0")}`);
const [BASE16_SLOTS, MORE_SLOTS] = [SLOTS.slice(0, 16), SLOTS.slice(16)];

/** The palette's entries of these names, if it has them all. Solarized has a `base00` that means something else. */
function ownSlots({ palette, ui }: ResolvedTheme, names: readonly string[]): Slots | undefined {
  const found = names.flatMap((name) => {
    const entry = palette[name];
    return Color.is(entry) ? [[name, entry.over(ui.background)] as const] : [];
  });
  return found.length === names.length ? Object.fromEntries(found) : undefined;
}

const ansiOf = ({ terminal }: ResolvedTheme, index: number): Color => terminal.ansi[index] ?? terminal.foreground;

// What each slot is for: https://github.com/tinted-theming/home/blob/main/styling.md
function derivedBase16(theme: ResolvedTheme): Slots {
  const { foreground, background, selectionBackground } = theme.terminal;
  const { cursorLine, muted, orange } = theme.ui;
  // Templates put base05 on base01 and base02, so a reversed bar or selection will not do.
  const fill = (color: Color, share: number): Color =>
    color.hex !== background.hex && foreground.contrast(color) >= 3 ? color : background.blend(foreground, share);
  return {
    base00: background,
    base01: fill(cursorLine, 0.06),
    base02: fill(selectionBackground, 0.18),
    base03: muted,
    base04: muted.blend(foreground, 0.5),
    base05: foreground,
    base06: foreground.blend(background.readable(), 0.3),
    base07: foreground.blend(background.readable(), 0.6),
    base08: ansiOf(theme, 1),
    base09: orange,
    base0A: ansiOf(theme, 3),
    base0B: ansiOf(theme, 2),
    base0C: ansiOf(theme, 6),
    base0D: ansiOf(theme, 4),
    base0E: ansiOf(theme, 5),
    base0F: orange.blend(ansiOf(theme, 1), 0.5).blend(background, 0.2),
  };
}

// https://github.com/tinted-theming/base24/blob/main/styling.md
function derivedMore(theme: ResolvedTheme): Slots {
  const { background } = theme.terminal;
  // The two further backgrounds go on away from the text, which in a light theme is towards white.
  const beyond = background.readable().readable();
  return {
    base10: background.blend(beyond, 0.2),
    base11: background.blend(beyond, 0.4),
    base12: ansiOf(theme, 9),
    base13: ansiOf(theme, 11),
    base14: ansiOf(theme, 10),
    base15: ansiOf(theme, 14),
    base16: ansiOf(theme, 12),
    base17: ansiOf(theme, 13),
  };
}

/** `base24` for a theme that has all 24 slots in its palette, as one read from such a scheme has. */
export const systemOf = (theme: ResolvedTheme): System => (ownSlots(theme, SLOTS) ? "base24" : "base16");

/** A theme as a scheme: with the slots of its palette if it has them all, and otherwise with derived ones. */
export function schemeOf(theme: ResolvedTheme, system: System): Scheme {
  if (!SYSTEMS.includes(system)) fail(`a scheme is "base16" or "base24", not ${show(system)}.`);
  const first = ownSlots(theme, BASE16_SLOTS) ?? derivedBase16(theme);
  const more = system === "base24" ? (ownSlots(theme, MORE_SLOTS) ?? derivedMore(theme)) : {};
  return { slug: theme.name.toLowerCase().replace(/[^a-z0-9]+/g, "-"), colors: { ...first, ...more } };
}
