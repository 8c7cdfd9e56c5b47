import { type Color, tryColor } from "../../core/color/color.ts";
import { fail, type Place, show } from "../../core/support/errors/error.ts";

/** The spellings that only terminals have, in terms that `color()` knows. */
function respelt(text: string): string {
  const x11 = /^#(?:([\da-f]{3})([\da-f]{3})([\da-f]{3})|([\da-f]{4})([\da-f]{4})([\da-f]{4}))$/i.exec(text);
  if (x11) return `rgb:${x11.slice(1).filter(Boolean).join("/")}`;
  return (
    text
      // urxvt's opacity, in its two forms.
      .replace(/^\[\d+\]/, "")
      .replace(/^rgba:(\w+\/\w+\/\w+)\/\w+$/i, "rgb:$1")
      // WezTerm's.
      .replace(/^hsl:([\d.]+) ([\d.]+) ([\d.]+)$/i, "hsl($1 $2% $3%)")
      // Terminals have X11's names, of which these few differ from CSS's.
      .replace(/^(?:gr[ae]y|green|maroon|purple)$/i, "x11$&")
  );
}

/** A colour as terminals and their schemes write it, if the value is one. */
export function colorIn(value: unknown): Color | undefined {
  return typeof value === "string" && value.length < 200 ? tryColor(respelt(value.trim())) : tryColor(value);
}

/** The same, or an error that names the key. */
export function requireColor(value: unknown, key: string, place: Place): Color {
  const hint =
    value === null
      ? "In YAML, # starts a comment: put hex in quotes."
      : typeof value === "string" && /^["'‘’“”]/.test(value)
        ? "Take away the quotation marks."
        : 'Write hex such as "#1e2030".';
  return colorIn(value) ?? fail(`${key}: ${show(value)} is not a colour.`, { ...place, hint });
}

/** A colour's hex without its opacity: a window's background has nothing to be laid over. */
export const solidHex = (value: Color): string => value.hex.slice(0, 7);
