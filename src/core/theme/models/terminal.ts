import type { Color } from "../../color/color.ts";
import type { ColorTree, TerminalColors, UiColors } from "../resolved.ts";
import type { Chosen } from "../resolver/port-colors.ts";
import { asColor, textOn } from "./ui.ts";

/** A terminal's four greys. Programs take black to be dark and white to be light, on any background. */
export function terminalGreys(
  background: Color,
  foreground: Color,
): Record<"black" | "white" | "brightBlack" | "brightWhite", Color> {
  const between = (share: number): Color => background.blend(foreground, share);
  // Bright black is what shells use for hints, so it has to be legible.
  const brightBlack = textOn(background, [between(background.isDark ? 0.45 : 0.65)], 3);
  if (background.isDark) return { black: between(0.15), white: between(0.85), brightBlack, brightWhite: foreground };
  // Programs that expect a dark terminal write in white, which has to be found on a light one too.
  const [white, brightWhite] = [textOn(background, [between(0.35)], 1.9), textOn(background, [between(0.12)], 1.5)];
  return { black: foreground, white, brightBlack, brightWhite };
}

/** The terminal colours that the author chose, and the rest derived to suit. */
export function deriveTerminal(chosen: Chosen, ui: UiColors, palette: ColorTree): TerminalColors {
  const pick = (path: string): Color | undefined => asColor(chosen.get(path));
  const { black, white, brightBlack, brightWhite } = terminalGreys(ui.background, ui.foreground);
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
