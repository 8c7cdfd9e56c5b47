import type { StandardModule } from "../../contract.ts";

/** nvim-notify, the notification windows. */
export const notify: StandardModule = {
  url: "https://github.com/rcarriga/nvim-notify",
  groups: ({ roles: { ui, diag } }) => ({
    // It fades windows towards this colour, and warns if there is none, as in a transparent Normal.
    NotifyBackground: { bg: ui.bg },

    NotifyERRORBorder: { fg: diag.error },
    NotifyERRORIcon: { fg: diag.error },
    NotifyERRORTitle: { fg: diag.error, bold: true },
    NotifyWARNBorder: { fg: diag.warn },
    NotifyWARNIcon: { fg: diag.warn },
    NotifyWARNTitle: { fg: diag.warn, bold: true },
    NotifyINFOBorder: { fg: diag.info },
    NotifyINFOIcon: { fg: diag.info },
    NotifyINFOTitle: { fg: diag.info, bold: true },
    NotifyDEBUGBorder: { fg: ui.border },
    NotifyDEBUGIcon: { fg: ui.subtle },
    NotifyDEBUGTitle: { fg: ui.subtle, bold: true },
    NotifyTRACEBorder: { fg: ui.border },
    NotifyTRACEIcon: { fg: ui.muted },
    NotifyTRACETitle: { fg: ui.muted, bold: true },
  }),
};
