import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** vim-dadbod-ui, the database browser. Its syntax file sets the marks of a connection itself, over any theme's. */
export const dadbodUi: StandardModule = {
  url: "https://github.com/kristijanhusak/vim-dadbod-ui",
  groups: ({ roles: { ui, syntax, diag } }) => ({
    dbui_new_query: { fg: ui.accent },
    dbui_buffers: { fg: ui.fg },
    dbui_tables: { fg: syntax.type },
    NotificationInfo: { link: "NormalFloat" },
    NotificationWarning: inked(diag.warn, ui.float),
    NotificationError: inked(diag.error, ui.float),
    EchoNotificationWarning: { link: "WarningMsg" },
    EchoNotificationError: { link: "ErrorMsg" },
  }),
};
