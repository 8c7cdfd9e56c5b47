import type { StandardModule } from "../../contract.ts";

/** Vim script. */
export const vim: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/vim.vim",
  filetypes: ["vim"],
  groups: {
    vimVar: { link: "@variable" },
    vimOption: { link: "@variable.builtin" },
    vimFuncName: { link: "@function.builtin" },
    vimNotation: { link: "SpecialChar" },
    vimBracket: { link: "vimNotation" },
    vimContinue: { link: "Delimiter" },
    vimCommentTitle: { link: "SpecialComment" },
  },
};
