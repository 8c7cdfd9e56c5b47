import { defineBase, type Theme } from "themewright/kit";
import type { StandardGroups, StandardRoles } from "./contract.ts";
import { captures } from "./groups/captures.ts";
import { chrome } from "./groups/chrome.ts";
import { diagnostics } from "./groups/diagnostics.ts";
import { editor } from "./groups/editor.ts";
import { lsp } from "./groups/lsp.ts";
import { syntax } from "./groups/syntax.ts";
import { modules } from "./modules/index.ts";
import { keepsGroup } from "./modules/ownership.ts";
import { SETTINGS } from "./modules/settings.ts";
import { palette, type StandardPalette } from "./palette.ts";
import { roles } from "./roles.ts";

/** What `standard` offers to the themes that extend it. */
export interface StandardTypes {
  readonly palette: StandardPalette;
  readonly roles: StandardRoles;
  readonly options: unknown;
}

const groups: StandardGroups = (context) =>
  Object.assign({}, ...[editor, chrome, syntax, diagnostics, captures, lsp].map((part) => part(context)));

/** The base theme: `extend(standard, { name, palette })` is a complete colourscheme. */
export const standard: Theme<StandardTypes> = defineBase(
  { name: "standard", palette, roles, groups, modules },
  { derivedInLua: true, moduleSettings: SETTINGS, keepsGroup },
);
