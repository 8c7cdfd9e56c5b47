import type { StandardModule } from "../../contract.ts";

/** grug-far.nvim, search and replace across files. */
export const grugFar: StandardModule = {
  url: "https://github.com/MagicDuck/grug-far.nvim",
  groups: ({ roles: { ui, syntax, git } }) => ({
    GrugFarHelpHeader: { fg: ui.muted },
    GrugFarHelpHeaderKey: { fg: syntax.special },
    GrugFarResultsPath: { fg: ui.directory, bold: true },
    GrugFarResultsMatch: { link: "Search" },
    GrugFarCurrentMatch: { link: "CurSearch" },
    GrugFarResultsAddIndicator: { fg: git.add },
    GrugFarResultsChangeIndicator: { fg: git.change },
    GrugFarResultsRemoveIndicator: { fg: git.delete },
  }),
};
