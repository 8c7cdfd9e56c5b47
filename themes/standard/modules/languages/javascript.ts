import type { StandardModule } from "../../contract.ts";

/** JavaScript. */
export const javascript: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/javascript.vim",
  filetypes: ["javascript", "javascriptreact", "html", "vue", "svelte"],
  groups: {
    javaScriptFunction: { link: "Keyword" },
    javaScriptIdentifier: { link: "Keyword" },
    javaScriptOperator: { link: "Keyword" },
    javaScriptNull: { link: "Constant" },
    javaScriptNumber: { link: "Number" },
    javaScriptBraces: { link: "Delimiter" },
    javaScriptParens: { link: "Delimiter" },
    javaScriptGlobal: { link: "@variable.builtin" },
    javaScriptMember: { link: "@variable.builtin" },
    javaScriptMessage: { link: "@function.builtin" },
    javaScriptRegexpString: { link: "@string.regexp" },
    javaScriptSpecial: { link: "SpecialChar" },
  },
};
