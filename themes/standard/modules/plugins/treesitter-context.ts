import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** nvim-treesitter-context, which pins the enclosing lines. */
export const treesitterContext: StandardModule = {
  url: "https://github.com/nvim-treesitter/nvim-treesitter-context",
  groups: ({ roles: { ui } }) => ({
    TreesitterContext: { bg: ui.cursorLine },
    TreesitterContextLineNumber: inked(ui.subtle, ui.cursorLine),
    TreesitterContextSeparator: { fg: ui.border },
  }),
};
