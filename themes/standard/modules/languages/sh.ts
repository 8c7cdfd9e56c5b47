import type { StandardModule } from "../../contract.ts";

/** Shell scripts. */
export const sh: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/sh.vim",
  filetypes: ["sh", "bash"],
  groups: {
    shQuote: { link: "String" },
    shShellVariables: { link: "Identifier" },
    shOption: { link: "@variable.parameter" },
    shCmdSubRegion: { link: "@punctuation.special" },
    shTestOpr: { link: "Operator" },
    shFunctionKey: { link: "Keyword" },
  },
};
