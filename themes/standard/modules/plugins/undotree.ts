import type { StandardModule } from "../../contract.ts";

/** undotree, the undo history. */
export const undotree: StandardModule = {
  url: "https://github.com/mbbill/undotree",
  groups: ({ roles: { ui, syntax, diag } }) => ({
    UndotreeNode: { fg: ui.subtle },
    UndotreeNodeCurrent: { fg: ui.accent, bold: true },
    UndotreeCurrent: { link: "UndotreeNodeCurrent" },
    UndotreeBranch: { fg: ui.muted },
    UndotreeTimeStamp: { fg: ui.muted },
    UndotreeSeq: { fg: syntax.number },
    UndotreeSavedSmall: { fg: diag.ok },
    UndotreeSavedBig: { fg: diag.ok, bold: true },
  }),
};
