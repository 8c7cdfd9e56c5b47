import type { Color } from "../color/color.ts";
import type { BuiltinGroup } from "./builtin-groups.ts";
import type { ThemeOptions } from "./options/types.ts";
import type { Background, Group, Mode, ThemeMeta } from "./resolved.ts";
import type { Style, StyleList } from "./styles.ts";

/** A `Color`, a colour string, `0xRRGGBB`, a path such as `"palette.cyan"` or `"syntax.string"`, or `"NONE"`. */
export type ColorValue = Color | string | number;

/** Colours whose names the type checker cannot know: any key is a colour, or holds more of them. */
export type AnyColors = { readonly [name: string]: Color & AnyColors };

/** What a function inside a palette or roles gets, after the palette or the roles themselves. */
export interface DerivationContext {
  readonly options: ThemeOptions;
  /** Whether a later layer sets this path, so that a base theme can suit its colours to those it is given. */
  isOverridden(path: string): boolean;
}

/** A palette entry or a role: a colour, a function of its neighbours, or more entries. */
export type ColorEntry =
  | ColorValue
  | ((colors: AnyColors, context: DerivationContext) => ColorValue)
  | readonly ColorEntry[]
  | ColorEntries
  | undefined;

/** A palette, or roles, as an author writes them. */
export interface ColorEntries {
  readonly [name: string]: ColorEntry;
}

/** Entries as a theme's functions see them: every colour is a `Color`, and a shade stands for its base. */
export type Colors<Entries> = { readonly [Key in keyof Entries]-?: ColorOf<NonNullable<Entries[Key]>> };

type ColorOf<Entry> = Entry extends ColorValue | ((...args: never[]) => unknown)
  ? Color
  : keyof Entry extends "base" | "bright" | "dim"
    ? Color
    : Colors<Entry>;

type StyleFlags = { readonly [Name in Style]?: boolean | undefined };

/** A highlight group, as an author writes it. */
export interface GroupAttributes extends StyleFlags {
  /** Text colour. `"fg"` and `"bg"` mean `Normal`'s. */
  readonly fg?: ColorValue | undefined;
  /** Background colour. */
  readonly bg?: ColorValue | undefined;
  /** Colour of the underline. */
  readonly sp?: ColorValue | undefined;
  /** Vim's spelling of `fg`. */
  readonly guifg?: ColorValue | undefined;
  /** Vim's spelling of `bg`. */
  readonly guibg?: ColorValue | undefined;
  /** Vim's spelling of `sp`. */
  readonly guisp?: ColorValue | undefined;
  /** Transparency of a float or the popup menu in Neovim, from 0 to 100. */
  readonly blend?: number | undefined;
  /** All the styles at once, in place of inherited ones. A boolean such as `bold: false` wins over it. */
  readonly gui?: StyleList | undefined;
  /** Another name for `gui`. */
  readonly style?: StyleList | undefined;
  /** Text colour without true colour, as an xterm index or a colour. Derived from `fg` when absent. */
  readonly ctermfg?: ColorValue | undefined;
  /** Background without true colour. Derived from `bg` when absent. */
  readonly ctermbg?: ColorValue | undefined;
  /** Styles in a terminal, where they differ from the others. */
  readonly cterm?: StyleList | StyleFlags | undefined;
  /** Applies only if the group has no settings yet, like `:highlight default`. */
  readonly default?: boolean | undefined;
  /** A real `:highlight link`. The target may be outside the theme. */
  readonly link?: GroupName | undefined;
  /** A group that Vim shows in place of this one. Neovim takes the other attributes. */
  readonly linkInVim?: GroupName | undefined;
  /** Groups to copy before the other keys apply; the last wins. */
  readonly inherit?: GroupName | readonly GroupName[] | undefined;
  /** The author's own data, kept for transforms. */
  readonly meta?: unknown;
}

/** A group's name; the editors' own are offered first. */
export type GroupName = BuiltinGroup | (string & {});

/** Another group, with its links followed. Reading a colour that it lacks is an error. */
export interface GroupReference extends Omit<Group, "link" | "linkInVim" | "default"> {
  readonly fg: Color;
  readonly bg: Color;
  readonly sp: Color;
}

/** The theme's groups by name, in any letter case. */
export type GroupReferences = Readonly<Record<BuiltinGroup, GroupReference> & Record<string, GroupReference>>;

/** A group: its attributes, or a function of the other groups. */
export type GroupDefinition = GroupAttributes | ((groups: GroupReferences) => GroupAttributes);

/** Groups by name. */
export type GroupDefinitions = { readonly [Name in BuiltinGroup]?: GroupDefinition } & {
  readonly [name: string]: GroupDefinition | undefined;
};

/** What a `groups` function gets. */
export interface GroupContext<Palette = AnyColors, Roles = AnyColors, Options = unknown> {
  readonly palette: Palette;
  readonly roles: Roles;
  readonly options: ThemeOptions & Options;
}

/** A value, or a function that is called with the finished lower sections when the theme is resolved. */
export type Late<Value, Context> = Value | ((context: Context) => Value);

/** The groups of one plugin or language, with facts about it. */
export interface ModuleDefinition<Context = GroupContext> {
  readonly groups: Late<GroupDefinitions, Context>;
  /** The file types that use these groups, so that a plugin can wait for one of them. */
  readonly filetypes?: readonly string[];
  /** Where the group names are documented. */
  readonly url?: string;
  /** The folders that its plugins are installed in, where `*` is any text. By default, the repository of `url`. */
  readonly plugins?: readonly string[];
}

/** The sixteen terminal colours by name. */
// biome-ignore format: two rows of eight
export const ANSI_NAMES = [
  "black", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
  "brightBlack", "brightRed", "brightGreen", "brightYellow", "brightBlue", "brightMagenta", "brightCyan", "brightWhite",
] as const;

/** Terminal colours; missing ones are derived. */
export interface TerminalDefinition {
  /** Up to sixteen colours in order, or some of them by index or name (`brightRed`). */
  readonly ansi?:
    | readonly (ColorValue | undefined)[]
    | { readonly [Name in (typeof ANSI_NAMES)[number] | number]?: ColorValue };
  readonly foreground?: ColorValue;
  readonly background?: ColorValue;
  readonly cursor?: ColorValue;
  readonly cursorText?: ColorValue;
  readonly selectionBackground?: ColorValue;
  readonly selectionForeground?: ColorValue;
}

/** One section of a status line; what is missing is derived. */
export interface SectionDefinition {
  readonly fg?: ColorValue;
  readonly bg?: ColorValue;
  readonly bold?: boolean;
}

/** Status line colours. A mode takes its sections from the edge (`a`) to the middle (`c`), or just its colour. */
export type StatuslineDefinition = {
  readonly [Name in Mode]?: ColorValue | { readonly [Section in "a" | "b" | "c"]?: SectionDefinition };
} & {
  readonly tabline?: { readonly [Section in "selected" | "tab" | "fill"]?: SectionDefinition };
  readonly error?: SectionDefinition;
  readonly warning?: SectionDefinition;
};

/** What the layers of a theme offer to the next, for the type checker. */
export interface ThemeTypes {
  readonly palette: unknown;
  readonly roles: unknown;
  readonly options: unknown;
}

type ContextOf<Below extends ThemeTypes, Palette, Roles, Options> = GroupContext<
  Colors<Palette> & Below["palette"],
  Colors<Roles> & Below["roles"],
  Options & Below["options"]
>;

/** The entries of the layers below, so that an editor offers their names. */
type Known<Entries> = {
  readonly [Key in keyof Entries]?: Entries[Key] extends Color ? ColorEntry : Known<Entries[Key]> | ColorEntry;
};

/** Indexes from 0 to 255, by the names of palette entries. */
export interface CtermIndexes {
  readonly [name: string]: number | CtermIndexes;
}

/** One layer of a theme. */
export interface ThemeDefinition<
  Palette = ColorEntries,
  Roles = ColorEntries,
  Options = unknown,
  Below extends ThemeTypes = ThemeTypes,
  Context = ContextOf<Below, Palette, Roles, Options>,
> {
  /** Used for file names and `:colorscheme`: letters, digits, `_`, `-` and `.`. */
  readonly name?: string;
  /** Inferred from `Normal` when absent. */
  readonly background?: Background;
  readonly meta?: ThemeMeta;
  /** Named colours, nested at will. */
  readonly palette?: Late<Palette & Known<Below["palette"]>, { readonly options: ThemeOptions & Below["options"] }>;
  /** The 256-colour indexes of palette entries, nested as the palette is. A group that has such a colour gets its index. */
  readonly cterm?: CtermIndexes;
  /** What colours mean: `syntax.keyword`, `diag.error`, `ui.border`. */
  readonly roles?: Late<Roles & Known<Below["roles"]>, Omit<ContextOf<Below, Palette, unknown, Options>, "roles">>;
  /** Built-in options, and the author's own. */
  readonly options?: ThemeOptions & Options;
  readonly groups?: Late<GroupDefinitions, Context>;
  /** Named sets of groups that `options.modules` switches on and off. */
  readonly modules?: {
    readonly [name: string]: Late<GroupDefinitions & { readonly groups?: never }, Context> | ModuleDefinition<Context>;
  };
  readonly terminal?: Late<TerminalDefinition, Context & { readonly groups: GroupReferences }>;
  readonly statusline?: Late<StatuslineDefinition, Context & { readonly groups: GroupReferences }>;
}
