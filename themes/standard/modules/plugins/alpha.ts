import type { StandardModule } from "../../contract.ts";

/** alpha-nvim, the start screen. It has no groups of its own: these are the names that its configs give as `hl`. */
export const alpha: StandardModule = {
  url: "https://github.com/goolord/alpha-nvim",
  groups: ({ roles: { ui, syntax } }) => ({
    AlphaHeader: { fg: ui.accent },
    AlphaButtons: { fg: ui.fg },
    AlphaShortcut: { fg: syntax.special, bold: true },
    AlphaFooter: { fg: ui.muted },
  }),
};
