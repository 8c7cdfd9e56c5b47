import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** nvim-tree.lua, the file tree. */
export const nvimTree: StandardModule = {
  url: "https://github.com/nvim-tree/nvim-tree.lua",
  plugins: ["nvim-tree.lua", "nvim-tree"],
  groups: ({ roles: { ui, syntax, diag, git } }) => ({
    NvimTreeFolderIcon: { link: "Directory" },
    NvimTreeOpenedFolderName: { fg: ui.directory, bold: true },
    NvimTreeEmptyFolderName: { fg: ui.muted },
    NvimTreeIndentMarker: { fg: ui.faint },
    NvimTreeFolderArrowClosed: { fg: ui.muted },
    NvimTreeFolderArrowOpen: { fg: ui.muted },
    NvimTreeExecFile: { fg: diag.ok },
    NvimTreeImageFile: { fg: syntax.special },
    NvimTreeSpecialFile: { fg: ui.fg, bold: true },
    NvimTreeSymlink: { fg: ui.link },
    NvimTreeModifiedIcon: { fg: git.change },
    NvimTreeBookmarkIcon: { fg: ui.accent },
    NvimTreeLiveFilterPrefix: { fg: ui.accent },
    NvimTreeLiveFilterValue: { fg: ui.match, bold: true },
    NvimTreeWindowPicker: { ...badge(ui.accent, ui), bold: true },

    NvimTreeGitNewIcon: { fg: git.untracked },
    NvimTreeGitStagedIcon: { fg: git.add },
    NvimTreeGitDirtyIcon: { fg: git.change },
    NvimTreeGitRenamedIcon: { fg: git.change },
    NvimTreeGitDeletedIcon: { fg: git.delete },
    NvimTreeGitMergeIcon: { fg: git.conflict },
    NvimTreeGitIgnoredIcon: { fg: git.ignored },
  }),
};
