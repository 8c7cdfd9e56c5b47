import type { Color } from "../../color/color.ts";
import type { Chosen } from "../parser/port-colors.ts";
import type { ColorTree, TerminalColors, UiColors } from "../resolved.ts";
import { asColor, textOn } from "./ui.ts";

/** Black, white, bright black and bright white. Programs take black to be dark on a light background too. */
function greysOf({ background, foreground }: UiColors): [Color, Color, Color, Color] {
  const between = (share: number): Color => background.blend(foreground, share);
  // Bright black is what shells use for hints, so it has to be legible.
  const hint = textOn(background, [between(background.isDark ? 0.45 : 0.65)], 3);
  return background.isDark
    ? [between(0.15), between(0.85), hint, foreground]
    : [foreground, between(0.35), hint, between(0.12)];
}

/** The terminal colours that the author chose, and the rest derived to suit. */
export function deriveTerminal(chosen: Chosen, ui: UiColors, palette: ColorTree): TerminalColors {
  const pick = (path: string): Color | undefined => asColor(chosen.get(path));
  const [black, white, brightBlack, brightWhite] = greysOf(ui);
  const normal = [asColor(palette.black) ?? black, ui.red, ui.green, ui.yellow, ui.blue, ui.magenta, ui.cyan]
    .concat(asColor(palette.white) ?? white)
    .map((color, index) => pick(`ansi.${index}`) ?? color);
  const bright = normal.map((color, index) => {
    const given = pick(`ansi.${index + 8}`);
    if (given) return given;
    if (index === 0 || index === 7) return index === 0 ? brightBlack : brightWhite;
    // On a light background a lighter colour would fade, so "bright" is the stronger, darker one.
    return color.bright.contrast(ui.background) >= Math.min(4.5, color.contrast(ui.background))
      ? color.bright
      : color.dim;
  });
  const [foreground, background] = [pick("foreground") ?? ui.foreground, pick("background") ?? ui.background];
  const [cursor, selection] = [pick("cursor"), pick("selectionBackground")];
  return {
    ansi: [...normal, ...bright],
    foreground,
    background,
    cursor: cursor ?? ui.cursor,
    cursorText: pick("cursorText") ?? (cursor ? textOn(cursor, [background, foreground]) : ui.cursorText),
    selectionBackground: selection ?? ui.selection,
    selectionForeground:
      pick("selectionForeground") ?? (selection ? textOn(selection, [foreground, background]) : ui.selectionText),
  };
}
