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

/** The options that every theme has. */
export interface ThemeOptions {
  /** Clears the backgrounds of the page, the gutter and sidebars, so that the terminal's shows. */
  readonly transparent?: boolean;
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
  /** Whether a module that `modules` does not name is on. On by default. */
  readonly moduleDefault?: boolean;
  /** Shifts every colour for people with a colour vision deficiency: `{ deutan: 1 }`. */
  readonly colorblind?: ColorblindOptions | false;
}
