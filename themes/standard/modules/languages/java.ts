import type { StandardModule } from "../../contract.ts";

/** Java. */
export const java: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/java.vim",
  filetypes: ["java"],
  groups: {
    javaAnnotation: { link: "@attribute" },
    javaTypedef: { link: "@variable.builtin" },
    javaOperator: { link: "Keyword" },
    javaClassDecl: { link: "Keyword" },
  },
};
