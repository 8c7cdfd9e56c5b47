import type { StandardModule } from "../../contract.ts";

/** Makefiles. */
export const make: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/make.vim",
  filetypes: ["make"],
  groups: ({ roles: { ui } }) => ({
    makeIdent: { link: "Constant" },
    makeSpecTarget: { link: "@function.builtin" },
    makeCommands: { fg: ui.fg },
    makeStatement: { link: "@function.builtin" },
  }),
};
