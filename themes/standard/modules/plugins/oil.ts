import type { StandardModule } from "../../contract.ts";

/** oil.nvim, which edits a folder as a buffer. */
export const oil: StandardModule = {
  url: "https://github.com/stevearc/oil.nvim",
  groups: ({ roles: { ui, syntax, diag, git } }) => ({
    OilHidden: { fg: ui.muted },
    OilLink: { fg: ui.link },
    OilLinkTarget: { fg: ui.muted },
    OilOrphanLink: { fg: diag.error },
    OilSocket: { fg: syntax.special },

    OilCreate: { fg: git.add },
    OilCopy: { fg: git.untracked },
    OilMove: { fg: git.change },
    OilChange: { fg: git.change },
    OilRestore: { fg: git.add },
    OilDelete: { fg: git.delete },
    OilTrash: { fg: git.delete },
    OilPurge: { fg: git.delete, bold: true },
  }),
};
