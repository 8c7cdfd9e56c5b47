import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** flash.nvim, which jumps by labels. */
export const flash: StandardModule = {
  url: "https://github.com/folke/flash.nvim",
  groups: ({ roles: { ui } }) => ({
    FlashBackdrop: { fg: ui.muted },
    FlashMatch: { link: "Search" },
    FlashCurrent: { link: "CurSearch" },
    FlashLabel: { ...badge(ui.accent, ui), bold: true },
    FlashPromptIcon: { fg: ui.accent },
  }),
};
