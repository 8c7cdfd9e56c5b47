import type { StandardModule } from "../../contract.ts";

/** vim-fugitive's status buffer. */
export const fugitive: StandardModule = {
  url: "https://github.com/tpope/vim-fugitive",
  plugins: ["vim-fugitive", "fugitive"],
  groups: ({ roles: { ui, syntax, git } }) => ({
    fugitiveHeader: { fg: ui.subtle },
    fugitiveHeading: { link: "Title" },
    fugitiveHash: { fg: syntax.constant },
    fugitiveStagedHeading: { fg: git.add, bold: true },
    fugitiveStagedModifier: { fg: git.add },
    fugitiveUnstagedHeading: { fg: git.change, bold: true },
    fugitiveUnstagedModifier: { fg: git.change },
    fugitiveUntrackedHeading: { fg: git.untracked, bold: true },
    fugitiveUntrackedModifier: { fg: git.untracked },
  }),
};
