import type { StandardModule } from "../../contract.ts";

/** Go. */
export const go: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/go.vim",
  filetypes: ["go"],
  groups: {
    goPackage: { link: "Include" },
    goImport: { link: "Include" },
    goBuiltins: { link: "@function.builtin" },
    goEscapeC: { link: "SpecialChar" },
    goFormatSpecifier: { link: "SpecialChar" },
  },
};
