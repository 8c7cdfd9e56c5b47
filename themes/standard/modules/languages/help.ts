import type { StandardModule } from "../../contract.ts";

/** Vim's help pages. */
export const help: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/help.vim",
  filetypes: ["help"],
  groups: ({ roles: { ui } }) => ({
    helpHeader: { link: "Title" },
    helpHeadline: { link: "Title" },
    helpSectionDelim: { fg: ui.muted },
    helpHyperTextEntry: { link: "Label" },
    helpHyperTextJump: { link: "@markup.link" },
    helpURL: { link: "Underlined" },
    helpExample: { link: "@markup.raw" },
    helpCommand: { link: "@markup.raw" },
  }),
};
