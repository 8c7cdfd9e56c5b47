import type { StandardModule } from "../../contract.ts";

/** vim-startify, the start screen. */
export const startify: StandardModule = {
  url: "https://github.com/mhinz/vim-startify",
  groups: ({ roles: { ui, syntax } }) => ({
    StartifyHeader: { fg: ui.accent },
    StartifyFooter: { fg: ui.muted },
    StartifySection: { link: "Title" },
    StartifyBracket: { fg: ui.muted },
    StartifyNumber: { fg: syntax.special, bold: true },
    StartifyFile: { fg: ui.fg },
    StartifyPath: { fg: ui.muted },
    StartifySlash: { link: "StartifyPath" },
  }),
};
