import { type Color, type GroupAttributes, textOn } from "themewright/kit";
import type { StandardRoles } from "../contract.ts";

/** Coloured text on a background of its own, made lighter or darker only if it would not read there. */
export const inked = (fg: Color, bg: Color): GroupAttributes => ({ fg: textOn(bg, [fg]), bg });

/** A solid block of colour, with text that reads on it. */
export const badge = (bg: Color, ui: StandardRoles["ui"]): GroupAttributes => ({
  fg: textOn(bg, [ui.onAccent, ui.bg, ui.fg]),
  bg,
});
