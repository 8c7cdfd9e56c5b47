import type { StandardModule } from "../../contract.ts";

/** gitgraph.nvim, the graph of commits. */
export const gitgraph: StandardModule = {
  url: "https://github.com/isakbm/gitgraph.nvim",
  groups: ({ roles: { ui, syntax, hue } }) => ({
    GitGraphHash: { fg: syntax.constant },
    GitGraphTimestamp: { fg: ui.muted },
    GitGraphAuthor: { fg: ui.subtle },
    GitGraphBranchName: { fg: ui.accent, bold: true },
    GitGraphBranchTag: { fg: hue.yellow },
    GitGraphBranchMsg: { fg: ui.fg },
    GitGraphBranch1: { fg: hue.blue },
    GitGraphBranch2: { fg: hue.magenta },
    GitGraphBranch3: { fg: hue.yellow },
    GitGraphBranch4: { fg: hue.green },
    GitGraphBranch5: { fg: hue.orange },
  }),
};
