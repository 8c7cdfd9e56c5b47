import type { StandardModule } from "../../contract.ts";

/** Ruby. */
export const ruby: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/ruby.vim",
  filetypes: ["ruby", "eruby"],
  groups: {
    rubyDefine: { link: "Keyword" },
    rubyMacro: { link: "@function.builtin" },
    rubyStringDelimiter: { link: "String" },
    rubyStringEscape: { link: "SpecialChar" },
    rubyInterpolationDelimiter: { link: "@punctuation.special" },
    rubyPseudoVariable: { link: "@variable.builtin" },
    rubyRegexp: { link: "@string.regexp" },
  },
};
