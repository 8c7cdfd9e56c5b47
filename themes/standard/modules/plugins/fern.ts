import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** Fern, the file tree, with its Git status. */
export const fern: StandardModule = {
  url: "https://github.com/lambdalisue/vim-fern",
  plugins: ["vim-fern", "fern.vim"],
  groups: ({ roles: { ui, syntax, git } }) => ({
    FernRootText: { link: "Title" },
    FernLeafSymbol: { fg: ui.muted },
    FernLeaderSymbol: { fg: ui.faint },
    FernMarkedLine: { fg: syntax.special, bold: true },
    FernMarkedText: { link: "FernMarkedLine" },
    FernWindowSelectIndicator: { ...badge(ui.accent, ui), bold: true },
    FernGitStatusIndex: { fg: git.add },
    FernGitStatusWorktree: { fg: git.change },
    FernGitStatusUnmerged: { fg: git.conflict },
    FernGitStatusUntracked: { fg: git.untracked },
  }),
};
