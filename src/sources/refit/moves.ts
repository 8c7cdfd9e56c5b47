import { type Color, color } from "../../core/color/color.ts";
import { oklab } from "../../core/color/constructors.ts";
import { lchOf } from "../../core/theme/models/hues.ts";
import { textOn } from "../../core/theme/models/ui.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";

/** A theme on its old background, and on its new one. */
export interface Change {
  readonly before: ResolvedTheme;
  readonly after: ResolvedTheme;
}

/** Where a colour goes: to a fixed place, or as far as it takes to reach a contrast on the background. */
export type Move = { readonly to: Color } | { readonly ratio: number };

/** Enough over 4.5:1 that text also reads on the cursor line, in floats and in menus. */
const VIVID = { dark: 6, light: 5.5 };
/** Beyond this, more contrast only takes the cast out of a grey. */
const STRONGEST = 12;

/** The contrast below which text no longer reads as it did: that of text, of comments, or of guides. */
export const floorFor = (was: number): number => (was >= 4.5 ? 4.5 : was >= 3 ? 3 : Math.min(was, 1.5));

/** The contrast that moved text aims at. Greys keep theirs, and so their order; a hue would drown in so much. */
export function aimFor(text: Color, was: number, { before, after }: Change): number {
  const isPlain = lchOf(text).c < 0.05 || text.hex === before.ui.foreground.hex;
  return Math.min(was, isPlain ? STRONGEST : VIVID[after.ui.background.isDark ? "dark" : "light"]);
}

/** A colour that lay near the old background, placed as near to the new one when dark and light change sides. */
export function mirrored(value: Color, { before, after }: Change): Color | undefined {
  const [from, to] = [before.ui.background, after.ui.background];
  const was = value.contrast(from);
  if (from.isDark === to.isDark || was >= 3) return undefined;
  if (value.hex === from.hex) return to;
  const [{ l, a, b }, old, fresh] = [value.oklab, from.oklab, to.oklab];
  // Oklab stretches the darkest greys further than screens show them.
  const step = Math.abs(Math.max(l, 0.17) - Math.max(old.l, 0.17)) || 0.02;
  // Near white and black there is room on one side only, so every step goes towards the text.
  const lightness = to.isDark ? Math.max(fresh.l, 0.17) + step : fresh.l - 0.8 * step;
  const placed = color(oklab(lightness, fresh.a + a - old.a, fresh.b + b - old.b).hex);
  return was < 1.5 ? placed : textOn(to, [placed], 1.5);
}

/** How a colour on the theme's background has to move; undefined if it can stay. `isText` is whether it is written in. */
export function moveOf(value: Color, isText: boolean, change: Change): Move | undefined {
  // A weak but vivid colour of text was meant to be read, and not to lie near the background.
  const to = isText && lchOf(value).c >= 0.1 ? undefined : mirrored(value, change);
  if (to) return { to };
  const was = value.contrast(change.before.ui.background);
  if (!isText && was < 3) return undefined;
  const reads = value.contrast(change.after.ui.background) >= floorFor(was);
  return reads ? undefined : { ratio: aimFor(value, was, change) };
}
