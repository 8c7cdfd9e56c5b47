import type { StandardModule } from "../../contract.ts";

/** bufferline.nvim. It mixes its tabs' and icons' backgrounds from `Normal`, so those are left to it. */
export const bufferline: StandardModule = {
  url: "https://github.com/akinsho/bufferline.nvim",
  groups: ({ roles: { ui, git } }) => ({
    BufferLineOffsetSeparator: { link: "WinSeparator" },

    BufferLineIndicatorSelected: { fg: ui.accent, bg: ui.bg },
    BufferLineModifiedSelected: { fg: git.change, bg: ui.bg },
    BufferLineTabSelected: { fg: ui.accent, bg: ui.bg, bold: true },
  }),
};
