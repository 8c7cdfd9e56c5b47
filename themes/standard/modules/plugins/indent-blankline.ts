import type { StandardModule } from "../../contract.ts";

/** indent-blankline.nvim, the indent guides. */
export const indentBlankline: StandardModule = {
  url: "https://github.com/lukas-reineke/indent-blankline.nvim",
  groups: ({ roles: { ui } }) => ({
    IblIndent: { fg: ui.faint, nocombine: true },
    IblWhitespace: { fg: ui.faint, nocombine: true },
    IblScope: { fg: ui.muted, nocombine: true },
  }),
};
