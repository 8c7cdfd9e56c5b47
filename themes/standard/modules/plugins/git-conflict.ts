import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** git-conflict.nvim, which marks the sides of a merge conflict. */
export const gitConflict: StandardModule = {
  url: "https://github.com/akinsho/git-conflict.nvim",
  groups: ({ roles: { diff, git } }) => ({
    GitConflictCurrent: { bg: diff.change },
    GitConflictCurrentLabel: { ...inked(git.change, diff.change), bold: true },
    GitConflictIncoming: { bg: diff.add },
    GitConflictIncomingLabel: { ...inked(git.add, diff.add), bold: true },
    GitConflictAncestor: { bg: diff.delete },
    GitConflictAncestorLabel: { ...inked(git.delete, diff.delete), bold: true },
  }),
};
