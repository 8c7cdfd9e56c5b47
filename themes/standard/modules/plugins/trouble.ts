import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** trouble.nvim, the list of diagnostics and references. */
export const trouble: StandardModule = {
  url: "https://github.com/folke/trouble.nvim",
  plugins: ["trouble.nvim", "lsp-trouble.nvim"],
  groups: ({ roles: { ui } }) => ({
    TroubleText: { fg: ui.fg },
    TroubleCount: inked(ui.accent, ui.raised),
    TroubleCode: { fg: ui.subtle },
    TroubleSource: { fg: ui.muted },
    TroublePos: { fg: ui.muted },
    TroubleIndent: { fg: ui.faint },
    TroubleIndentFoldClosed: { fg: ui.subtle },
    TroubleIconDirectory: { link: "Directory" },
    TroubleIconFile: { fg: ui.subtle },
  }),
};
