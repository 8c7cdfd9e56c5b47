import type { StandardModule } from "../../contract.ts";

/** diffview.nvim, the diff and file history viewer. */
export const diffview: StandardModule = {
  url: "https://github.com/sindrets/diffview.nvim",
  plugins: ["diffview*.nvim"],
  groups: ({ roles: { ui, syntax, git } }) => ({
    DiffviewPrimary: { fg: ui.accent },
    DiffviewSecondary: { fg: syntax.special },
    DiffviewDim1: { fg: ui.muted },
    DiffviewHash: { fg: syntax.constant },
    DiffviewFolderSign: { fg: ui.directory },

    DiffviewFilePanelTitle: { link: "Title" },
    DiffviewFilePanelCounter: { fg: syntax.number },
    DiffviewFilePanelFileName: { fg: ui.fg },
    DiffviewFilePanelSelected: { fg: ui.accent, bold: true },
    DiffviewFilePanelInsertions: { fg: git.add },
    DiffviewFilePanelDeletions: { fg: git.delete },
    DiffviewFilePanelConflicts: { fg: git.conflict },

    DiffviewStatusAdded: { fg: git.add },
    DiffviewStatusModified: { fg: git.change },
    DiffviewStatusRenamed: { fg: git.change },
    DiffviewStatusDeleted: { fg: git.delete },
    DiffviewStatusUnmerged: { fg: git.conflict },
    DiffviewStatusUntracked: { fg: git.untracked },
    DiffviewStatusIgnored: { fg: git.ignored },
  }),
};
