import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** vim-easymotion, which jumps by labels. */
export const easymotion: StandardModule = {
  url: "https://github.com/easymotion/vim-easymotion",
  groups: ({ roles: { ui } }) => ({
    EasyMotionTarget: { ...badge(ui.accent, ui), bold: true },
    EasyMotionTarget2First: { link: "EasyMotionTarget" },
    EasyMotionTarget2Second: inked(ui.accent, ui.raised),
    EasyMotionShade: { fg: ui.muted },
    EasyMotionIncSearch: { link: "Search" },
    EasyMotionIncCursor: { link: "Cursor" },
    EasyMotionMoveHL: { link: "CurSearch" },
  }),
};
