import type { StandardModule } from "../../contract.ts";

/** nvim-hlslens, which numbers the matches of a search. */
export const hlslens: StandardModule = {
  url: "https://github.com/kevinhwang91/nvim-hlslens",
  groups: {
    HlSearchLens: { link: "LspInlayHint" },
    HlSearchLensNear: { link: "Search" },
  },
};
