import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** neo-tree.nvim, the file tree. */
export const neoTree: StandardModule = {
  url: "https://github.com/nvim-neo-tree/neo-tree.nvim",
  groups: ({ roles: { ui, git } }) => ({
    NeoTreeRootName: { link: "Title" },
    NeoTreeDirectoryIcon: { link: "Directory" },
    NeoTreeFileNameOpened: { fg: ui.fg, bold: true },
    NeoTreeSymbolicLinkTarget: { fg: ui.link },
    NeoTreeDotfile: { fg: ui.muted },
    NeoTreeHiddenByName: { fg: ui.muted },
    NeoTreeDimText: { fg: ui.muted },
    NeoTreeMessage: { fg: ui.muted },
    NeoTreeIndentMarker: { fg: ui.faint },
    NeoTreeExpander: { fg: ui.muted },
    NeoTreeModified: { fg: git.change },
    NeoTreeFilterTerm: { fg: ui.match, bold: true },
    NeoTreeFileStats: { fg: ui.muted },
    NeoTreeFileStatsHeader: { fg: ui.subtle, bold: true },

    NeoTreeFloatBorder: { link: "FloatBorder" },
    NeoTreeFloatTitle: { link: "FloatTitle" },
    NeoTreeTitleBar: badge(ui.accent, ui),
    NeoTreeTabActive: { link: "TabLineSel" },
    NeoTreeTabInactive: { link: "TabLine" },
    NeoTreeTabSeparatorActive: { fg: ui.raised, bg: ui.raised },
    NeoTreeTabSeparatorInactive: { fg: ui.sunken, bg: ui.sunken },

    NeoTreeGitAdded: { fg: git.add },
    NeoTreeGitStaged: { fg: git.add },
    NeoTreeGitModified: { fg: git.change },
    NeoTreeGitUnstaged: { fg: git.change },
    NeoTreeGitDeleted: { fg: git.delete },
    NeoTreeGitConflict: { fg: git.conflict, bold: true },
    NeoTreeGitUntracked: { fg: git.untracked },
    NeoTreeGitIgnored: { fg: git.ignored },
  }),
};
