import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** barbar.nvim, the tab line. Its other groups take their backgrounds from `TabLine` and `TabLineSel`, as these do. */
export const barbar: StandardModule = {
  url: "https://github.com/romgrk/barbar.nvim",
  groups: ({ roles: { ui, diag, git } }) => ({
    BufferCurrentSign: inked(ui.accent, ui.raised),
    BufferCurrentIndex: inked(ui.accent, ui.raised),
    BufferCurrentMod: { ...inked(git.change, ui.raised), bold: true },
    BufferCurrentTarget: { ...inked(diag.error, ui.raised), bold: true },

    BufferInactive: { link: "TabLine" },
    BufferInactiveSign: { fg: ui.border, bg: ui.sunken },
    BufferInactiveIndex: inked(ui.subtle, ui.sunken),
    BufferInactiveMod: inked(git.change, ui.sunken),
    BufferInactiveTarget: { ...inked(diag.error, ui.sunken), bold: true },

    BufferTabpages: { ...inked(ui.accent, ui.sunken), bold: true },
    BufferTabpageFill: { fg: ui.border, bg: ui.sunken },
  }),
};
