import type { StandardModule } from "../../contract.ts";

/** yanky.nvim, which flashes what is yanked and put. Yanking looks as it does with Neovim's own flash. */
export const yanky: StandardModule = {
  url: "https://github.com/gbprod/yanky.nvim",
  groups: {
    YankyYanked: { link: "IncSearch" },
    YankyPut: { link: "Visual" },
  },
};
