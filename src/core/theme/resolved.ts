import type { Color } from "../color/color.ts";
import type { ThemeOptions } from "./options/types.ts";
import type { Style } from "./styles.ts";

/** The value of Vim's `background` option. */
export type Background = "dark" | "light";

/** Facts about a theme, for the headers of generated files. */
export interface ThemeMeta {
  /** The name for people to read, where it differs from `name`: "Rosé Pine". */
  readonly displayName?: string | undefined;
  readonly author?: string | undefined;
  readonly license?: string | undefined;
  readonly url?: string | undefined;
  readonly description?: string | undefined;
}

/** A concrete highlight group. One with a `link` also carries the attributes that the link ends at. */
export interface Group extends Readonly<Partial<Record<Style, boolean>>> {
  readonly fg?: Color;
  readonly bg?: Color;
  readonly sp?: Color;
  readonly blend?: number;
  /** Present only where the author chose it. */
  readonly ctermfg?: number | "NONE";
  /** Present only where the author chose it. */
  readonly ctermbg?: number | "NONE";
  /** Present only where the author chose it. */
  readonly cterm?: readonly Style[];
  readonly default?: boolean;
  readonly link?: string;
  /** The group that Vim shows in place of this one. */
  readonly linkInVim?: string;
  readonly meta?: unknown;
}

/** Groups by name. */
export type Groups = Readonly<Record<string, Group>>;

/** Concrete colours, nested as the author nested them. */
export interface ColorTree {
  readonly [name: string]: Color | ColorTree;
}

/** A module of a resolved theme. */
export interface ThemeModule {
  readonly enabled: boolean;
  /** The names of its groups. They are among the theme's `groups` only while it is enabled. */
  readonly groups: readonly string[];
  readonly filetypes: readonly string[];
  /** The folders that its plugins are installed in, where `*` is any text. Absent if it names none. */
  readonly plugins?: readonly string[];
}

/** The colours of a terminal. */
export interface TerminalColors {
  /** Sixteen colours: black, red, green, yellow, blue, magenta, cyan, white, and the bright ones. */
  readonly ansi: readonly Color[];
  readonly foreground: Color;
  readonly background: Color;
  readonly cursor: Color;
  readonly cursorText: Color;
  readonly selectionBackground: Color;
  readonly selectionForeground: Color;
}

/** The modes that a status line tells apart. */
export const MODES = ["normal", "insert", "visual", "replace", "command", "terminal", "inactive"] as const;

/** A mode of a status line. */
export type Mode = (typeof MODES)[number];

/** One section of a status line. */
export interface Section {
  readonly fg: Color;
  readonly bg: Color;
  readonly bold: boolean;
}

/** The colours of a status line: for each mode, the sections from the edge (`a`) to the middle (`c`). */
export interface StatuslineColors extends Readonly<Record<Mode, Readonly<Record<"a" | "b" | "c", Section>>>> {
  readonly tabline: Readonly<Record<"selected" | "tab" | "fill", Section>>;
  readonly error: Section;
  readonly warning: Section;
}

/** The hues that every theme has, found or derived. */
export type Hue = "red" | "orange" | "yellow" | "green" | "cyan" | "blue" | "magenta";

/** The colours of an app's chrome. All are opaque and present, also in a transparent theme. `xText` is for text on `x`. */
// biome-ignore format: grouped by what they paint
export type UiColors = Readonly<Record<
  | "background" | "foreground" | "muted" | "faint" | "accent" | "accentText" | "border" | "title" | "link"
  | "surface" | "surfaceText" | "menu" | "menuText" | "menuSelection" | "menuSelectionText"
  | "bar" | "barText" | "inactiveBar" | "inactiveBarText" | "tab" | "tabText" | "activeTab" | "activeTabText" | "tabBar"
  | "cursor" | "cursorText" | "cursorLine" | "lineNumber" | "currentLineNumber" | "selection" | "selectionText"
  | "search" | "searchText" | "currentSearch" | "currentSearchText"
  | "error" | "warning" | "info" | "hint" | "ok" | "added" | "changed" | "removed"
  | "addedBackground" | "changedBackground" | "removedBackground" | "changedTextBackground"
  | Hue,
  Color
>>;

/** A theme as frozen, concrete data: what transforms get. */
export interface ResolvedTheme {
  readonly name: string;
  readonly background: Background;
  readonly meta: ThemeMeta;
  readonly palette: ColorTree;
  readonly roles: ColorTree;
  readonly options: ThemeOptions & Readonly<Record<string, unknown>>;
  readonly groups: Groups;
  readonly modules: Readonly<Record<string, ThemeModule>>;
  readonly terminal: TerminalColors;
  readonly statusline: StatuslineColors;
  readonly ui: UiColors;
}
