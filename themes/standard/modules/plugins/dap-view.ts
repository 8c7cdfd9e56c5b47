import type { StandardModule } from "../../contract.ts";

/** nvim-dap-view, the debugger's panel. */
export const dapView: StandardModule = {
  url: "https://github.com/igorlfs/nvim-dap-view",
  groups: ({ roles: { ui, diag } }) => ({
    NvimDapViewMissingData: { fg: ui.muted },
    NvimDapViewVirtualText: { fg: ui.muted },
    NvimDapViewControlPlay: { fg: diag.ok },
    NvimDapViewControlRunLast: { fg: diag.ok },
    NvimDapViewControlPause: { fg: diag.warn },
    NvimDapViewControlTerminate: { fg: diag.error },
    NvimDapViewControlDisconnect: { fg: diag.error },
  }),
};
