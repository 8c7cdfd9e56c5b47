import type { StandardModule } from "../../contract.ts";

/** telekasten.nvim, for linked notes. It has no colours of its own. */
export const telekasten: StandardModule = {
  url: "https://github.com/nvim-telekasten/telekasten.nvim",
  groups: ({ roles: { ui } }) => ({
    tkLink: { link: "Underlined" },
    tkAliasedLink: { fg: ui.muted },
    tkBrackets: { link: "Delimiter" },
    tkHighlight: { link: "Search" },
    tkTag: { link: "Tag" },
    tkTagSep: { link: "Delimiter" },
  }),
};
