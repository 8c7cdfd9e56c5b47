import type { StandardModule } from "../../contract.ts";

/** C and C++. */
export const c: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/c.vim",
  filetypes: ["c", "cpp"],
  groups: {
    cTypedef: { link: "Keyword" },
    cStructure: { link: "Keyword" },
    cOperator: { link: "Keyword" },
    cOctalZero: { link: "Number" },
    cDefine: { link: "Define" },
  },
};
