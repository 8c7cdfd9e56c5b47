import type { StandardModule } from "../../contract.ts";

/** Git's commit messages. */
export const gitcommit: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/gitcommit.vim",
  filetypes: ["gitcommit"],
  groups: ({ roles: { ui, diag, git } }) => ({
    gitcommitSummary: { link: "Title" },
    gitcommitOverflow: { fg: diag.warn },
    gitcommitHeader: { fg: ui.subtle },
    gitcommitHash: { link: "Constant" },
    gitcommitBranch: { link: "Function" },
    gitcommitSelectedType: { fg: git.add },
    gitcommitSelectedFile: { fg: git.add },
    gitcommitDiscardedType: { fg: git.change },
    gitcommitDiscardedFile: { fg: git.change },
    gitcommitUnmergedType: { fg: git.conflict },
    gitcommitUnmergedFile: { fg: git.conflict },
    gitcommitUntrackedFile: { fg: git.untracked },
  }),
};
