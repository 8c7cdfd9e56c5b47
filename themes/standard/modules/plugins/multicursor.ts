import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** multicursor.nvim. By default a paused cursor looks like a live one. */
export const multicursor: StandardModule = {
  url: "https://github.com/jake-stewart/multicursor.nvim",
  groups: ({ roles: { ui } }) => ({
    MultiCursorCursor: { link: "lCursor" },
    MultiCursorDisabledCursor: badge(ui.subtle, ui),
    MultiCursorDisabledVisual: { bg: ui.raised },
    MultiCursorSign: { fg: ui.accent },
  }),
};
