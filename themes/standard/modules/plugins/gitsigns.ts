import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** gitsigns.nvim. It derives its other groups, the staged ones too, from these. */
export const gitsigns: StandardModule = {
  url: "https://github.com/lewis6991/gitsigns.nvim",
  groups: ({ roles: { ui, diff, git } }) => ({
    GitSignsAdd: { fg: git.add },
    GitSignsChange: { fg: git.change },
    GitSignsDelete: { fg: git.delete },
    GitSignsUntracked: { fg: git.untracked },
    GitSignsCurrentLineBlame: { fg: ui.muted },

    GitSignsAddPreview: { link: "DiffAdd" },
    GitSignsDeletePreview: { link: "DiffDelete" },
    GitSignsAddInline: { ...inked(git.add, diff.add), bold: true, underline: true },
    GitSignsChangeInline: { link: "DiffText" },
    GitSignsDeleteInline: { ...inked(git.delete, diff.delete), bold: true, underline: true },
  }),
};
