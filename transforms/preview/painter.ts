import {
  type Color,
  type CtermColors,
  color,
  ctermModel,
  findGroup,
  type Group,
  indexApart,
  linkChain,
  type ResolvedTheme,
  type Section,
  type Style,
  shownGroup,
  stylesOf,
  UNDERLINES,
  xtermHex,
} from "themewright/kit";
import { neovimDefaults } from "./neovim-defaults.ts";
import type { Layers } from "./screen.ts";
import { statusSections, terminalGroups } from "./theme-paths.ts";

/** How text finally looks: `reverse` is applied, and what no layer set is `Normal`'s. */
export interface Paint {
  readonly fg: Color;
  readonly bg: Color;
  readonly sp: Color | undefined;
  readonly styles: readonly Style[];
}

/** What one layer sets. */
export interface Coat {
  readonly fg?: Color | undefined;
  readonly bg?: Color | undefined;
  readonly sp?: Color | undefined;
  readonly styles: readonly Style[];
  /** The indexes of `fg` and `bg`, in 256 colours. */
  readonly cterm?: readonly (number | undefined)[];
}

const isUnderline = (style: Style): boolean => (UNDERLINES as readonly Style[]).includes(style);

/** One coat on another, as Neovim combines them: colours are replaced, and styles add up. */
function combine(below: Coat, above: Coat): Coat {
  const kept = above.styles.includes("nocombine") ? [] : below.styles;
  const hidden = (style: Style): boolean =>
    above.styles.includes(style) || (isUnderline(style) && above.styles.some(isUnderline));
  return {
    fg: above.fg ?? below.fg,
    bg: above.bg ?? below.bg,
    sp: above.sp ?? below.sp,
    styles: [...kept.filter((style) => !hidden(style)), ...above.styles],
  };
}

/** How many colours the screen has. */
export type Depth = "true" | "256";

const xtermColors: Color[] = [];

/** The colour of an index in a terminal that has the theme's sixteen. */
export function indexedColor({ terminal }: ResolvedTheme, index: number): Color {
  if (terminal.ansi[index]) return terminal.ansi[index];
  xtermColors[index] ??= color(xtermHex(index));
  return xtermColors[index];
}

/** Works out how layers look in a theme, in true colour or in xterm's 256. */
export class Painter {
  readonly #theme: ResolvedTheme;
  readonly #defaults: Readonly<Record<string, Group>>;
  readonly #sections: Readonly<Record<string, Section>>;
  readonly #terminal: Readonly<Record<string, Group>>;
  readonly #cterm: ((group: Group) => CtermColors) | undefined;
  readonly #coats = new Map<string, Coat>();
  readonly #normal: Pick<Paint, "fg" | "bg">;

  constructor(theme: ResolvedTheme, depth: Depth = "true") {
    const { groups, ui } = theme;
    this.#theme = theme;
    this.#defaults = neovimDefaults(theme);
    this.#sections = statusSections(theme);
    this.#terminal = terminalGroups(theme);
    this.#cterm = depth === "256" ? ctermModel(groups, ui.background) : undefined;
    // What Normal leaves open is the terminal's own colour, which no index limits.
    const { fg, bg } = this.#coatOf(shownGroup(groups, "Normal") ?? {});
    this.#normal = { fg: fg ?? ui.foreground, bg: bg ?? ui.background };
  }

  /** The names from a group to the one that gives it its look; none for a path into the theme. */
  chain(name: string): string[] {
    if (Object.hasOwn(this.#sections, name) || Object.hasOwn(this.#terminal, name)) return [];
    const { groups } = this.#theme;
    const chain = linkChain(groups, name);
    const end = chain.findIndex((step) => Object.hasOwn(this.#defaults, step) && !findGroup(groups, step));
    return end < 0 ? chain : chain.slice(0, end + 1);
  }

  /** How text with these layers looks. */
  paint(layers: Layers): Paint {
    // A cursor line that has a text colour lies over the syntax, not under it.
    const lifted = layers[0] === "CursorLine" && layers[1]?.startsWith("@") && this.coat("CursorLine").fg;
    const ordered = lifted ? [...layers.slice(1, 2), "CursorLine", ...layers.slice(2)] : layers;
    return this.#finish(ordered.map((name) => this.coat(name)).reduce(combine, { styles: [] }));
  }

  #finish({ fg = this.#normal.fg, bg = this.#normal.bg, sp, styles }: Coat): Paint {
    const reversed = styles.includes("reverse") || styles.includes("standout");
    return reversed ? { fg: bg, bg: fg, sp, styles } : { fg, bg, sp, styles };
  }

  /** What a layer sets, through its links. */
  coat(name: string): Coat {
    const coat = this.#coats.get(name) ?? this.#findCoat(name);
    this.#coats.set(name, coat);
    return coat;
  }

  #findCoat(name: string): Coat {
    const end = this.chain(name).at(-1);
    if (end !== undefined) {
      const builtin = Object.hasOwn(this.#defaults, end) ? this.#defaults[end] : undefined;
      return this.#coatOf(findGroup(this.#theme.groups, end) ?? builtin ?? {});
    }
    const section = this.#sections[name];
    // The terminal's own colours are not among the 256.
    if (!section) return { fg: this.#terminal[name]?.fg, bg: this.#terminal[name]?.bg, styles: [] };
    const { fg, bg } = section;
    return this.#coatOf(
      this.#cterm ? { ...section, ctermfg: indexApart(fg, [[bg, bg.cterm]]), ctermbg: bg.cterm } : section,
    );
  }

  #coatOf(group: Group): Coat {
    if (!this.#cterm) return { fg: group.fg, bg: group.bg, sp: group.sp, styles: stylesOf(group) };
    const indexes = this.#cterm(group);
    const [fg, bg] = [indexes.fg, indexes.bg].map((index) =>
      index === undefined ? undefined : indexedColor(this.#theme, index),
    );
    return { fg, bg, styles: group.cterm ?? stylesOf(group), cterm: [indexes.fg, indexes.bg] };
  }
}
