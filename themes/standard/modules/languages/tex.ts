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

    // The syntax file sets these once, and loading a colourscheme clears them.
    texBoldStyle: { link: "@markup.strong" },
    texItalStyle: { link: "@markup.italic" },
    texBoldItalStyle: { bold: true, italic: true },
    texItalBoldStyle: { link: "texBoldItalStyle" },
  },
};
