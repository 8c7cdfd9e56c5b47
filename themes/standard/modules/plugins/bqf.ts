import type { StandardModule } from "../../contract.ts";

/** nvim-bqf, the quickfix preview. */
export const bqf: StandardModule = {
  url: "https://github.com/kevinhwang91/nvim-bqf",
  groups: ({ roles: { ui } }) => ({
    BqfPreviewFloat: { link: "NormalFloat" },
    BqfPreviewTitle: { link: "FloatTitle" },
    BqfPreviewRange: { link: "Search" },
    BqfPreviewBufLabel: { fg: ui.muted },
    BqfSign: { fg: ui.accent },
  }),
};
