import { type Group, STYLES, type Style } from "themewright/kit";

/** What some editors accept and others reject, as bits. */
export const FEATURE = {
  /** `@` and `.` in a group's name. */
  captures: 1,
  /** `-` in a group's name. */
  hyphens: 2,
  blend: 4,
  /** `underdouble`, `underdotted` and `underdashed`. */
  underlines: 8,
  /** Neovim 0.7's names for those. */
  oldUnderlines: 16,
  altfont: 32,
  /** `dim`, `blink`, `conceal` and `overline`. */
  newStyles: 64,
  /** Curly, double, dotted and dashed underlines in `cterm=`. Vim sends unrelated codes for them in common terminals. */
  terminalUnderlines: 128,
  /** A group's own looks where it has `linkInVim`. */
  neovimLooks: 256,
} as const;

/** The versions of Vim or Neovim from one `has()` feature up to the next editor's in the list. */
export interface Editor {
  readonly isNeovim: boolean;
  /** Undefined for the oldest. */
  readonly since: string | undefined;
  readonly features: number;
}

const { captures, hyphens, blend, underlines, oldUnderlines, altfont, newStyles, terminalUnderlines } = FEATURE;
const ANY_NEOVIM = blend | terminalUnderlines | FEATURE.neovimLooks;
const NEOVIM_08 = ANY_NEOVIM | underlines | captures;

/** Vim 9.0 and 9.1. */
export const VIM_9: Editor = { isNeovim: false, since: "patch-9.0.7", features: underlines };

/** Neovim 0.10 and 0.11. */
export const NEOVIM_010: Editor = { isNeovim: true, since: "nvim-0.10", features: NEOVIM_08 | altfont | hyphens };

/** Every editor that output is written for, oldest first within Vim and within Neovim. */
export const EDITORS: readonly Editor[] = [
  { isNeovim: false, since: undefined, features: 0 },
  VIM_9,
  { isNeovim: false, since: "patch-9.2.0", features: underlines | hyphens },
  { isNeovim: true, since: undefined, features: ANY_NEOVIM },
  { isNeovim: true, since: "nvim-0.7", features: ANY_NEOVIM | oldUnderlines },
  { isNeovim: true, since: "nvim-0.8", features: NEOVIM_08 },
  { isNeovim: true, since: "nvim-0.9", features: NEOVIM_08 | altfont },
  NEOVIM_010,
  { isNeovim: true, since: "nvim-0.12", features: NEOVIM_010.features | newStyles },
];

const OLD_UNDERLINES: Partial<Record<Style, string>> = {
  underdouble: "underlineline",
  underdotted: "underdot",
  underdashed: "underdash",
};

const SHAPED_UNDERLINES: readonly Style[] = ["undercurl", "underdouble", "underdotted", "underdashed"];

function featuresOfStyle(style: Style): number {
  if (style in OLD_UNDERLINES) return underlines | oldUnderlines;
  if (style === "altfont") return altfont;
  return STYLES.indexOf(style) > STYLES.indexOf("altfont") ? newStyles : 0;
}

const STYLE_FEATURES = new Map<string, number>(STYLES.map((style) => [style, featuresOfStyle(style)]));

const [ANY_SIGN, CAPTURE_SIGN] = [/[@.-]/, /[@.]/];

/** The features that concern names, and no attribute. */
export const NAME_FEATURES = captures | hyphens;

/** The features that an editor needs to hold a name. */
export function featuresOfName(name: string): number {
  if (!ANY_SIGN.test(name)) return 0;
  return (CAPTURE_SIGN.test(name) ? captures : 0) | (name.includes("-") ? hyphens : 0);
}

/** The features that decide how a group's attributes are written. */
export function featuresOfLooks(group: Group): number {
  let needed = group.blend === undefined ? 0 : blend;
  for (const key in group) if (group[key as Style]) needed |= STYLE_FEATURES.get(key) ?? 0;
  if (group.cterm) for (const style of group.cterm) needed |= STYLE_FEATURES.get(style) ?? 0;
  else if (SHAPED_UNDERLINES.some((style) => group[style])) needed |= terminalUnderlines;
  return needed;
}

/** Styles as an editor with these features spells them. An underline that it lacks becomes a plain one. */
export function spellStyles(styles: readonly Style[], features: number): readonly string[] {
  if (styles.every((style) => STYLE_FEATURES.get(style) === 0)) return styles;
  return styles.flatMap((style) => {
    const old = OLD_UNDERLINES[style];
    if (old) return features & underlines ? style : features & oldUnderlines ? old : "underline";
    return featuresOfStyle(style) & ~features ? [] : style;
  });
}

/** The `cterm=` styles that show these styles in an editor with these features. */
export function spellTerminalStyles(styles: readonly Style[], features: number): readonly string[] {
  if (features & terminalUnderlines) return spellStyles(styles, features);
  const plain = styles.map((style) => (SHAPED_UNDERLINES.includes(style) ? "underline" : style));
  return spellStyles([...new Set(plain)], features);
}

/** How a language writes conditions. */
export interface Logic {
  has(feature: string): string;
  lacks(feature: string): string;
  readonly and: string;
  readonly or: string;
}

/** Vim script's conditions. */
export const VIM_LOGIC: Logic = { has: (x) => `has('${x}')`, lacks: (x) => `!has('${x}')`, and: " && ", or: " || " };

/** Lua's conditions. */
export const LUA_LOGIC: Logic = {
  has: (x) => `vim.fn.has("${x}") == 1`,
  lacks: (x) => `vim.fn.has("${x}") == 0`,
  and: " and ",
  or: " or ",
};

/** A test that holds in some editors of `all` and in no other. Within Vim and within Neovim they must be neighbours. */
export function conditionFor(some: readonly Editor[], all: readonly Editor[], logic: Logic): string {
  const rangeIn = (isNeovim: boolean): { from: string | undefined; to: string | undefined } | undefined => {
    const line = all.filter((editor) => editor.isNeovim === isNeovim);
    const [first, last] = [line.findIndex((e) => some.includes(e)), line.findLastIndex((e) => some.includes(e))];
    return first < 0 ? undefined : { from: first > 0 ? line[first]?.since : undefined, to: line[last + 1]?.since };
  };
  const [vim, neovim] = [rangeIn(false), rangeIn(true)];
  if (vim && !vim.from && !vim.to && neovim?.to && !neovim.from) return logic.lacks(neovim.to);
  const hasVim = all.some((editor) => !editor.isNeovim);
  const term = (guard: string | false, { from, to }: NonNullable<typeof vim>): string =>
    [guard, from && logic.has(from), to && logic.lacks(to)].filter(Boolean).join(logic.and);
  const terms = [
    vim && term(logic.lacks("nvim"), vim),
    neovim && term(hasVim && !neovim.from && logic.has("nvim"), neovim),
  ];
  return terms.filter(Boolean).join(logic.or);
}
