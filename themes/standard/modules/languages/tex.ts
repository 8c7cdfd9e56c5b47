import type { StandardModule } from "../../contract.ts";

/** LaTeX. */
export const tex: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/tex.vim",
  filetypes: ["tex"],
  groups: {
    texStatement: { link: "Function" },
    texSection: { link: "Title" },
    texBeginEnd: { link: "Keyword" },
    texBeginEndName: { link: "Type" },
    texRefZone: { link: "@markup.link" },
    texMathDelim: { link: "Delimiter" },
  },
};
