import type { StandardModule } from "../../contract.ts";

/** notifier.nvim, the messages in a corner. */
export const notifier: StandardModule = {
  url: "https://github.com/vigoux/notifier.nvim",
  groups: ({ roles: { ui } }) => ({
    NotifierContent: { fg: ui.fg },
    NotifierContentDim: { fg: ui.muted },
    NotifierIcon: { fg: ui.accent },
  }),
};
