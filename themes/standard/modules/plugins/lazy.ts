import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** lazy.nvim, the plugin manager. */
export const lazy: StandardModule = {
  url: "https://github.com/folke/lazy.nvim",
  groups: ({ roles: { ui, syntax, diag } }) => ({
    LazyH1: { ...badge(ui.accent, ui), bold: true },
    LazyH2: { link: "Title" },
    LazyButton: inked(ui.fg, ui.raised),
    LazyButtonActive: { link: "PmenuSel" },
    LazyCommit: { fg: syntax.constant },
    LazyDimmed: { fg: ui.muted },
    LazyProp: { fg: ui.subtle },
    LazyProgressDone: { fg: ui.accent },
    LazyProgressTodo: { fg: ui.faint },

    LazyReasonCmd: { fg: syntax.function },
    LazyReasonFt: { fg: syntax.type },
    LazyReasonStart: { fg: diag.ok },
  }),
};
