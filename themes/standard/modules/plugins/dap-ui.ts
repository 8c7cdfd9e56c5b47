import type { StandardModule } from "../../contract.ts";

/** nvim-dap-ui, the debugger's panels. */
export const dapUi: StandardModule = {
  url: "https://github.com/rcarriga/nvim-dap-ui",
  groups: ({ roles: { ui, syntax, diag, git } }) => ({
    DapUIScope: { link: "Title" },
    DapUIVariable: { fg: syntax.variable },
    DapUIValue: { fg: ui.subtle },
    DapUIModifiedValue: { fg: git.change, bold: true },
    DapUIDecoration: { fg: ui.muted },
    DapUIThread: { fg: ui.subtle },
    DapUIStoppedThread: { fg: ui.accent, bold: true },
    DapUIFrameName: { fg: ui.fg },
    DapUISource: { fg: ui.directory },
    DapUIFloatBorder: { link: "FloatBorder" },
    DapUIWinSelect: { fg: ui.accent, bold: true },

    DapUIWatchesEmpty: { fg: ui.muted },
    DapUIWatchesValue: { fg: diag.ok },
    DapUIWatchesError: { fg: diag.error },
    DapUIBreakpointsPath: { fg: ui.directory },
    DapUIBreakpointsInfo: { fg: diag.info },

    DapUIPlayPause: { fg: diag.ok },
    DapUIRestart: { fg: diag.ok },
    DapUIStop: { fg: diag.error },
    DapUIStepOver: { fg: ui.accent },
    DapUIStepInto: { fg: ui.accent },
    DapUIStepOut: { fg: ui.accent },
    DapUIStepBack: { fg: ui.accent },
    DapUIUnavailable: { fg: ui.muted },
  }),
};
