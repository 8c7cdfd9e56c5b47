import type { StandardModule } from "../../contract.ts";

/** nvim-surround, which marks what it is about to change. */
export const surround: StandardModule = {
  url: "https://github.com/kylechui/nvim-surround",
  groups: {
    NvimSurroundHighlight: { link: "CurSearch" },
  },
};
