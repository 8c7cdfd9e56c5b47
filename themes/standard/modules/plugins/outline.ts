import type { StandardModule } from "../../contract.ts";

/** outline.nvim, the outline of symbols, and symbols-outline.nvim, which it continues. */
export const outline: StandardModule = {
  url: "https://github.com/hedyhli/outline.nvim",
  plugins: ["outline.nvim", "symbols-outline.nvim"],
  groups: ({ roles: { ui } }) => ({
    OutlineCurrent: { bg: ui.raised, bold: true },
    OutlineGuides: { fg: ui.faint },
    OutlineFoldMarker: { fg: ui.muted },
    FocusedSymbol: { link: "OutlineCurrent" },
  }),
};
