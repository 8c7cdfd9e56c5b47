/** The kinds of underline, plainest first. Neovim shows one at a time. */
export const UNDERLINES = ["underline", "undercurl", "underdouble", "underdotted", "underdashed"] as const;

/** Every style of `nvim_set_hl`, in the order in which they are written. */
// biome-ignore format: one list
export const STYLES = [
  "bold", "italic", ...UNDERLINES, "strikethrough", "reverse", "standout", "nocombine", "altfont", "dim", "blink",
  "conceal", "overline",
] as const;

/** A text style, such as `bold`. */
export type Style = (typeof STYLES)[number];

/** Styles as `"bold,italic"` or as a list; `"NONE"` is none. */
export type StyleList = string | readonly (Style | (string & {}))[];

const NAMES = new Map<string, Style>([
  ...STYLES.map((style) => [style, style] as const),
  ["inverse", "reverse"],
  ["underlineline", "underdouble"],
  ["underdot", "underdotted"],
  ["underdash", "underdashed"],
]);

/** The style that a word names, in any case and in the editors' older spellings too. */
export function styleNamed(word: string): Style | undefined {
  return NAMES.get(word.toLowerCase());
}

/** The words of a style list, without `NONE`. */
export function styleWords(list: StyleList): string[] {
  return [list]
    .flat()
    .flatMap((part) => String(part).split(/[\s,]+/))
    .filter((word) => word !== "" && word.toUpperCase() !== "NONE");
}

/** The styles that a group has, in writing order. */
export function stylesOf(group: { readonly [Name in Style]?: boolean }): Style[] {
  const found: Style[] = [];
  for (const key in group) if (NAMES.has(key) && group[key as Style]) found.push(key as Style);
  return found.length > 1 ? STYLES.filter((style) => group[style]) : found;
}

/** The styles that a list names. Words that are no style are left out. */
export const stylesIn = (list: StyleList): Style[] => styleWords(list).flatMap((word) => styleNamed(word) ?? []);
