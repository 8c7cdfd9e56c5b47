import type { StandardModule } from "../../contract.ts";

/** nvim-dap, the debugger. These are named after its signs, for a config to give as each sign's `texthl`. */
export const dap: StandardModule = {
  url: "https://github.com/mfussenegger/nvim-dap",
  groups: ({ roles: { ui, diag } }) => ({
    DapBreakpoint: { fg: diag.error },
    DapBreakpointCondition: { fg: diag.warn },
    DapBreakpointRejected: { fg: ui.muted },
    DapLogPoint: { fg: diag.info },
    DapStopped: { fg: diag.warn, bold: true },
  }),
};
