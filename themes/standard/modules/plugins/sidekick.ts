import type { StandardModule } from "../../contract.ts";

/** sidekick.nvim, which suggests the next edit. */
export const sidekick: StandardModule = {
  url: "https://github.com/folke/sidekick.nvim",
  groups: ({ roles: { ui } }) => ({
    SidekickDiffAdd: { link: "DiffAdd" },
    SidekickDiffContext: { bg: ui.cursorLine },
    SidekickSign: { fg: ui.accent },
  }),
};
