import type { Severities } from "../../color/vision.ts";
import type { StyleList } from "../styles.ts";

/** A highlight that can be drawn in inverse. */
export type InverseKind = "matchParen" | "visual" | "search";

/** A kind of syntax that the `styles` option can set. */
// biome-ignore format: one list
export type StyleKind =
  | "comments" | "keywords" | "conditionals" | "loops" | "functions" | "strings" | "numbers" | "booleans" | "constants"
  | "types" | "variables" | "parameters" | "properties" | "operators" | "preprocs";

/** A module's switch, or its settings with the switch as `enable`. */
export type ModuleSetting = boolean | { readonly enable?: boolean; readonly [setting: string]: unknown };

/** How strong each colour vision deficiency is, from 0 to 1, and what to do about it. */
export interface ColorblindOptions extends Severities {
  /** Shows the theme as it is seen, in place of correcting it. */
  readonly simulate?: boolean | undefined;
}

/** What loses its background too, beside the editor's windows. */
export interface TransparencyOptions {
  /** Floating windows, with their borders and titles. */
  readonly floats?: boolean;
  /** The status line, and the empty part of the tab line. */
  readonly statusline?: boolean;
}

/** How Neovim's diagnostics are drawn. */
export interface DiagnosticOptions {
  /** The styles of the message at the end of a line. */
  readonly virtualText?: StyleList;
  /** The styles of the text that a diagnostic is about, such as `"undercurl"`. */
  readonly underline?: StyleList;
  /** With `false`, the message loses its background. */
  readonly background?: boolean;
}

/** The options that every theme has. */
export interface ThemeOptions {
  /** Clears the backgrounds of windows, the gutter and sidebars, so that the terminal's shows. An object also means true. */
  readonly transparent?: boolean | TransparencyOptions;
  /** Darkens the windows that do not have the cursor, in Neovim. In a transparent theme it fades their text. */
  readonly dimInactive?: boolean;
  /** Whether colourschemes set the colours of the editor's terminal. On by default. */
  readonly terminalColors?: boolean;
  /** The styles of each kind of syntax, in place of the theme's: `{ comments: "italic", keywords: "NONE" }`. */
  readonly styles?: { readonly [Kind in StyleKind]?: StyleList };
  /** Which highlights swap the text's colours, in place of painting a background. */
  readonly inverse?: { readonly [Kind in InverseKind]?: boolean };
  /** Switches modules on and off by name. */
  readonly modules?: Readonly<Record<string, ModuleSetting>>;
  /** Whether a module that `modules` does not name is on. On by default. With `"auto"`, a plugin loads those in use. */
  readonly moduleDefault?: boolean | "auto";
  /** Takes italics from every group. */
  readonly noItalic?: boolean;
  /** Takes bold from every group. */
  readonly noBold?: boolean;
  /** Takes the plain underline from every group. Curly, dotted, dashed and double ones stay. */
  readonly noUnderline?: boolean;
  /** How Neovim's diagnostics are drawn. */
  readonly diagnostics?: DiagnosticOptions;
  /** Shifts every colour for people with a colour vision deficiency: `{ deutan: 1 }`. */
  readonly colorblind?: ColorblindOptions | false;
}
