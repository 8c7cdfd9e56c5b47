import type { Color } from "../../color/color.ts";
import { oklch } from "../../color/constructors.ts";
import { recorded } from "../../color/slot.ts";
import { lchOf } from "./hues.ts";

/** xterm's colours from this index on are greys. */
const FIRST_GREY = 232;

/** A `ctermbg` that keeps the hue of a faint tint, whose nearest colour among 256 is a grey. Undefined if it needs none. */
export const ctermTint = recorded("ctermTint", (bg: Color): Color | undefined => {
  if (typeof bg !== "object" || bg.alpha < 1 || bg.cterm < FIRST_GREY) return undefined;
  const { l, c, h } = lchOf(bg);
  if (c < 0.02) return undefined;
  const tint = oklch(bg.isDark ? Math.max(l, 0.36) : Math.min(l, 0.9), 0.12, h);
  // Another grey would gain nothing, and might be the background's.
  return tint.cterm < FIRST_GREY ? tint : undefined;
});
