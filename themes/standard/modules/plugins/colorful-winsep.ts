import type { StandardModule } from "../../contract.ts";

/** colorful-winsep.nvim, which frames the current window. */
export const colorfulWinsep: StandardModule = {
  url: "https://github.com/nvim-zh/colorful-winsep.nvim",
  groups: ({ roles: { ui } }) => ({
    ColorfulWinSep: { fg: ui.accent },
  }),
};
