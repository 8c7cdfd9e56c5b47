import type { Color } from "../../core/color/color.ts";
import { appearanceOf } from "../../core/theme/models/appearance.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { type Style, stylesOf } from "../../core/theme/styles.ts";
import { hasColor } from "../cli/terminal.ts";

// biome-ignore format: a table reads better packed
const STYLE_CODES: Partial<Record<Style, string>> = {
  bold: "1", dim: "2", italic: "3", underline: "4", undercurl: "4", underdouble: "4", underdotted: "4",
  underdashed: "4", strikethrough: "9", overline: "53",
};

const FOREGROUND = 38;
const BACKGROUND = 48;

function colorCode(target: number, color: Color): string {
  const { r, g, b } = color.rgb;
  const isTrueColor = /^(?:truecolor|24bit)$/.test(process.env.COLORTERM ?? "");
  return isTrueColor ? `${target};2;${r};${g};${b}` : `${target};5;${color.cterm}`;
}

const styled = (codes: readonly string[], text: string): string => `\x1b[${codes.join(";")}m${text}\x1b[0m`;

/** A colour's hex; on a terminal, filled with the colour. */
export function swatch(color: Color): string {
  const codes = [colorCode(BACKGROUND, color), colorCode(FOREGROUND, color.readable())];
  return hasColor("stdout") ? styled(codes, ` ${color.hex} `) : color.hex;
}

/** Text as it looks in a group; off a terminal, just the text. */
export function sample(theme: ResolvedTheme, name: string, text: string): string {
  const { fg, bg, group } = appearanceOf(theme, name);
  const styles = stylesOf(group).flatMap((style) => STYLE_CODES[style] ?? []);
  return hasColor("stdout")
    ? styled([colorCode(FOREGROUND, fg), colorCode(BACKGROUND, bg), ...styles], ` ${text} `)
    : text;
}
