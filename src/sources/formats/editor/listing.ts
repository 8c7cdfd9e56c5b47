import { tryColor } from "../../../core/color/color.ts";
import { STYLES, type Style, styleNamed, styleWords } from "../../../core/theme/styles.ts";

/** The output of `:highlight`, and the values of each group's `guifg`, `guibg` and `guisp`. */
export interface Listing {
  readonly listing: string;
  readonly colors: Readonly<Record<string, readonly string[]>>;
}

/** A group as an editor holds it. A colour is hex, or "fg" or "bg" for Normal's. */
export interface Highlight {
  readonly link?: string | undefined;
  readonly fg?: string | undefined;
  readonly bg?: string | undefined;
  readonly sp?: string | undefined;
  readonly blend?: number | undefined;
  readonly ctermfg?: number | undefined;
  readonly ctermbg?: number | undefined;
  readonly gui: readonly Style[];
  readonly cterm: readonly Style[];
  /** Its keys that a theme has no place for, such as `ctermul`. */
  readonly others: readonly string[];
}

/** Groups by name. */
export type Highlights = ReadonlyMap<string, Highlight>;

const KNOWN = ["guifg", "guibg", "guisp", "blend", "gui", "ctermfg", "ctermbg", "cterm"];

function stylesIn(list = ""): Style[] {
  const found = styleWords(list).map(styleNamed);
  return STYLES.filter((style) => found.includes(style));
}

function colorOf(written = "", value = ""): string | undefined {
  if (/^(?:fg|foreground)$/i.test(written)) return "fg";
  if (/^(?:bg|background)$/i.test(written)) return "bg";
  // A Vim without true colour knows no values, but still lists what was written.
  return tryColor(value || written)?.hex;
}

function highlightOf(name: string, text: string, values: readonly string[]): Highlight {
  const settings = new Map([...text.matchAll(/(\w+)=(\S*)/g)].map(([, key = "", value]) => [key, value]));
  const number = (key: string): number | undefined => (settings.has(key) ? Number(settings.get(key)) : undefined);
  const [fg, bg, sp] = ["guifg", "guibg", "guisp"].map((key, at) => colorOf(settings.get(key), values[at]));
  const [gui, cterm] = [stylesIn(settings.get("gui")), stylesIn(settings.get("cterm"))];
  const link = /links to (\S+)/.exec(text)?.[1];
  // A link hides a group's own attributes, except Normal's, from which the screen is painted.
  if (link && !(name === "Normal" && (fg ?? bg))) return { link, gui: [], cterm: [], others: [] };
  const others = [...settings.keys()].filter((key) => !KNOWN.includes(key));
  return {
    fg,
    bg,
    sp,
    blend: number("blend"),
    gui,
    ctermfg: number("ctermfg"),
    ctermbg: number("ctermbg"),
    cterm,
    others,
  };
}

/** The groups of a listing by name. A long entry goes on in indented lines. */
export function parseListing({ listing, colors }: Listing): Map<string, Highlight> {
  const highlights = new Map<string, Highlight>();
  for (const entry of listing.split(/\n(?=\S)/)) {
    const [, name, text = ""] = /^\s*(\S+)\s+xxx\b(.*)/s.exec(entry) ?? [];
    if (name) highlights.set(name, highlightOf(name, text, (Object.hasOwn(colors, name) && colors[name]) || []));
  }
  return highlights;
}

/** The group at the end of a group's links. */
export function endOf(name: string, highlights: Highlights): Highlight | undefined {
  const seen = new Set<Highlight>();
  let own = highlights.get(name);
  for (; own?.link && !seen.has(own); own = highlights.get(own.link)) seen.add(own);
  return own;
}
