import type { StandardModule } from "../../contract.ts";

/** The quickfix window. */
export const qf: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/qf.vim",
  filetypes: ["qf"],
  groups: ({ roles: { syntax } }) => ({
    qfLineNr: { fg: syntax.number },
    qfError: { link: "DiagnosticError" },
  }),
};
