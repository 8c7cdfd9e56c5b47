import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** nvim-ufo, the folds. */
export const ufo: StandardModule = {
  url: "https://github.com/kevinhwang91/nvim-ufo",
  groups: ({ roles: { ui } }) => ({
    UfoFoldedBg: { bg: ui.cursorLine },
    UfoFoldedFg: { fg: ui.fg },
    UfoFoldedEllipsis: inked(ui.subtle, ui.raised),
    UfoCursorFoldedLine: { bg: ui.raised },
    UfoPreviewCursorLine: { link: "CursorLine" },
  }),
};
