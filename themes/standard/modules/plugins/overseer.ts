import type { StandardModule } from "../../contract.ts";

/** overseer.nvim, the task runner. */
export const overseer: StandardModule = {
  url: "https://github.com/stevearc/overseer.nvim",
  groups: ({ roles: { ui, syntax, diag } }) => ({
    OverseerPENDING: { fg: ui.subtle },
    OverseerRUNNING: { fg: diag.info },
    OverseerOutput: { fg: ui.subtle },
    OverseerTaskBorder: { fg: ui.border },
    OverseerField: { fg: syntax.property },
  }),
};
