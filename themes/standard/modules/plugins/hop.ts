import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** hop.nvim, which jumps by labels. */
export const hop: StandardModule = {
  url: "https://github.com/smoka7/hop.nvim",
  groups: ({ roles: { ui } }) => ({
    HopNextKey: { ...badge(ui.accent, ui), bold: true },
    HopNextKey1: { link: "HopNextKey" },
    HopNextKey2: inked(ui.accent, ui.raised),
    HopUnmatched: { fg: ui.muted },
  }),
};
