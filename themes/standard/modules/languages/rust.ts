import type { StandardModule } from "../../contract.ts";

/** Rust. */
export const rust: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/rust.vim",
  filetypes: ["rust"],
  groups: {
    rustSelf: { link: "@variable.builtin" },
    rustModPath: { link: "@module" },
    rustSigil: { link: "Operator" },
    rustLifetime: { link: "StorageClass" },
    rustAttribute: { link: "@attribute" },
    rustEscape: { link: "SpecialChar" },
    rustCommentLineDoc: { link: "@comment.documentation" },
  },
};
