import type { Color, ResolvedTheme } from "themewright/kit";
import type { Picker } from "../template/overrides.ts";
import { oneLine } from "../text/quote.ts";
import { type System, schemeOf } from "./scheme.ts";

/** A template's variables, by name. */
export type Variables = ReadonlyMap<string, string>;

/**
 * A theme's text, for a file in a language that we do not know. Mustache escapes quotation marks and angle brackets.
 * This takes the edge off what else would end a comment or run in a string: of C, Lua, a shell or Ruby.
 */
function inert(text: string): string {
  return oneLine(
    text
      .replaceAll("\\", "/")
      .replaceAll("`", "'")
      .replace(/\*(?=\/)|\/(?=\*)|\](?=\])|\$(?=\S)|#(?=\{)/g, "$& "),
  );
}

function colorVariables(slot: string, color: Color): [string, string][] {
  const digits = color.hex.slice(1, 7);
  const [r, g, b] = [digits.slice(0, 2), digits.slice(2, 4), digits.slice(4)];
  const channels = Object.entries({ r, g, b }).flatMap(([channel, hex]): [string, string][] => {
    const byte = Number.parseInt(hex, 16);
    return [
      [`${slot}-hex-${channel}`, hex],
      [`${slot}-rgb-${channel}`, String(byte)],
      [`${slot}-rgb16-${channel}`, String(byte * 257)],
      // The specification leaves the precision open. Eight places are what tinted-theming's own builders write.
      [`${slot}-dec-${channel}`, (byte / 255).toFixed(8)],
    ];
  });
  return [[`${slot}-hex`, digits], [`${slot}-hex-bgr`, b + g + r], ...channels];
}

/** The variables of https://github.com/tinted-theming/home/blob/main/builder.md, version 0.11. */
export function variablesOf(theme: ResolvedTheme, system: System, picker: Picker): Variables {
  const { slug, colors } = schemeOf(theme, system);
  const { displayName = theme.name, author = "", description = "" } = theme.meta;
  return new Map([
    ["scheme-name", inert(displayName)],
    ["scheme-author", inert(author)],
    ["scheme-description", inert(description)],
    ["scheme-slug", slug],
    ["scheme-slug-underscored", slug.replaceAll("-", "_")],
    ["scheme-system", system],
    ["scheme-variant", theme.background],
    ["scheme-is-dark-variant", theme.background === "dark" ? "true" : ""],
    ["scheme-is-light-variant", theme.background === "light" ? "true" : ""],
    ...picker.entries(colors).flatMap(([slot, color]) => colorVariables(slot, color)),
  ]);
}
