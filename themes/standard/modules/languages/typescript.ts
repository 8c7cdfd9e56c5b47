import type { StandardModule } from "../../contract.ts";

/** TypeScript. */
export const typescript: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/typescript.vim",
  filetypes: ["typescript", "typescriptreact", "vue", "svelte"],
  groups: {
    typescriptImport: { link: "Include" },
    typescriptExport: { link: "Include" },
    typescriptVariable: { link: "Keyword" },
    typescriptOperator: { link: "Keyword" },
    typescriptIdentifier: { link: "@variable.builtin" },
    typescriptBraces: { link: "Delimiter" },
    typescriptParens: { link: "Delimiter" },
    typescriptTypeReference: { link: "Type" },
    typescriptClassName: { link: "Type" },
    typescriptInterfaceName: { link: "Type" },
    typescriptMember: { link: "@property" },
    typescriptObjectLabel: { link: "@property" },
    typescriptCall: { link: "@variable.parameter" },
    typescriptArrowFunc: { link: "Operator" },
    typescriptDecorator: { link: "@attribute" },
    typescriptRegexpString: { link: "@string.regexp" },
  },
};
