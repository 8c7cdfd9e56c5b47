import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** telescope.nvim, the fuzzy finder. */
export const telescope: StandardModule = {
  url: "https://github.com/nvim-telescope/telescope.nvim",
  groups: ({ roles: { ui, syntax, git } }) => ({
    TelescopeNormal: { link: "NormalFloat" },
    TelescopeBorder: { link: "FloatBorder" },
    TelescopeTitle: { link: "FloatTitle" },

    TelescopePromptPrefix: { fg: ui.accent },
    TelescopePromptCounter: { fg: ui.muted },
    TelescopeSelection: { link: "PmenuSel" },
    TelescopeSelectionCaret: inked(ui.accent, ui.selection),
    TelescopeMultiSelection: { fg: syntax.special },
    TelescopeMultiIcon: { link: "TelescopeMultiSelection" },
    TelescopeMatching: { fg: ui.match, bold: true },

    TelescopePreviewLine: { bg: ui.raised },
    TelescopePreviewHyphen: { fg: ui.muted },
    TelescopeResultsClass: { link: "Type" },
    TelescopeResultsStruct: { link: "Type" },
    TelescopeResultsField: { link: "Identifier" },
    TelescopeResultsMethod: { link: "Function" },
    TelescopeResultsVariable: { fg: syntax.variable },

    TelescopeResultsDiffAdd: { fg: git.add },
    TelescopeResultsDiffChange: { fg: git.change },
    TelescopeResultsDiffDelete: { fg: git.delete },
    TelescopeResultsDiffUntracked: { fg: git.untracked },
  }),
};
