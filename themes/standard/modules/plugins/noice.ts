import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** noice.nvim, which redraws the command line and messages. */
export const noice: StandardModule = {
  url: "https://github.com/folke/noice.nvim",
  groups: ({ roles: { ui, diag } }) => ({
    NoiceCmdlineIcon: { fg: ui.accent },
    NoiceCmdlinePopup: { link: "NormalFloat" },
    NoiceCmdlinePopupBorder: inked(ui.accent, ui.float),
    NoiceCmdlinePopupBorderSearch: inked(diag.warn, ui.float),
    NoiceCmdlinePopupTitle: { link: "FloatTitle" },
    NoiceConfirm: { link: "NormalFloat" },
    NoiceConfirmBorder: { link: "NoiceCmdlinePopupBorder" },
    NoicePopupmenuMatch: { fg: ui.match, bold: true },
    NoiceCompletionItemKindDefault: { fg: ui.subtle },

    NoiceFormatProgressDone: badge(ui.accent, ui),
    NoiceFormatProgressTodo: inked(ui.fg, ui.raised),
    NoiceFormatEvent: { fg: ui.muted },
    NoiceFormatKind: { fg: ui.muted },
    NoiceFormatLevelDebug: { fg: ui.muted },
    NoiceFormatLevelTrace: { fg: ui.muted },
    NoiceLspProgressSpinner: { fg: ui.accent },
    NoiceLspProgressTitle: { fg: ui.subtle },
  }),
};
