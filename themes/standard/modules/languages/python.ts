import type { StandardModule } from "../../contract.ts";

/** Python. */
export const python: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/python.vim",
  filetypes: ["python", "python2"],
  groups: {
    pythonBuiltin: { link: "@function.builtin" },
    pythonOperator: { link: "Keyword" },
    pythonDecorator: { link: "@attribute" },
    pythonDecoratorName: { link: "@attribute" },
    pythonExceptions: { link: "Type" },
    pythonEscape: { link: "SpecialChar" },
  },
};
