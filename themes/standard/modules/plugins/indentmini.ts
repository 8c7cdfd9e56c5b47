import type { StandardModule } from "../../contract.ts";

/** indentmini.nvim, the indent guides. It has no colours of its own. */
export const indentmini: StandardModule = {
  url: "https://github.com/nvimdev/indentmini.nvim",
  groups: ({ roles: { ui } }) => ({
    IndentLine: { fg: ui.faint, nocombine: true },
    IndentLineCurrent: { fg: ui.muted, nocombine: true },
  }),
};
