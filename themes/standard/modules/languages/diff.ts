import type { StandardModule } from "../../contract.ts";

/** Diffs and patches. */
export const diff: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/diff.vim",
  filetypes: ["diff", "git", "gitcommit", "fugitive", "gitmessengerpopup"],
  groups: ({ roles: { ui, syntax, git } }) => ({
    diffAdded: { link: "Added" },
    diffChanged: { link: "Changed" },
    diffRemoved: { link: "Removed" },
    diffFile: { link: "Title" },
    diffOldFile: { fg: git.delete, bold: true },
    diffNewFile: { fg: git.add, bold: true },
    diffIndexLine: { fg: ui.muted },
    diffLine: { fg: syntax.special },
    diffSubname: { fg: ui.subtle },
  }),
};
