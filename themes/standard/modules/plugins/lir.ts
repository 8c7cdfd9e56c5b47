import type { StandardModule } from "../../contract.ts";

/** lir.nvim, the file explorer. */
export const lir: StandardModule = {
  url: "https://github.com/tamago324/lir.nvim",
  groups: ({ roles: { ui, syntax } }) => ({
    LirDir: { link: "Directory" },
    LirSymLink: { fg: syntax.special },
    LirEmptyDirText: { fg: ui.muted },
    LirFloatNormal: { link: "NormalFloat" },
    LirFloatCurdirWindowNormal: { link: "NormalFloat" },
    LirFloatCurdirWindowDirName: { link: "Title" },
    LirFloatCursorLine: { bg: ui.raised },
  }),
};
