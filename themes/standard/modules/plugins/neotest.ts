import type { StandardModule } from "../../contract.ts";

/** Neotest, the test runner. */
export const neotest: StandardModule = {
  url: "https://github.com/nvim-neotest/neotest",
  groups: ({ roles: { ui, syntax, diag } }) => ({
    NeotestPassed: { fg: diag.ok },
    NeotestFailed: { fg: diag.error },
    NeotestRunning: { fg: diag.warn },
    NeotestWatching: { fg: diag.hint },
    NeotestSkipped: { fg: ui.muted },
    NeotestUnknown: { fg: ui.subtle },

    NeotestAdapterName: { link: "Title" },
    NeotestDir: { link: "Directory" },
    NeotestFile: { fg: ui.directory },
    NeotestNamespace: { fg: syntax.type },
    NeotestTest: { fg: ui.fg },
    NeotestIndent: { fg: ui.faint },
    NeotestExpandMarker: { fg: ui.muted },
    NeotestMarked: { fg: syntax.special, bold: true },
    NeotestTarget: { fg: ui.accent },
    NeotestWinSelect: { fg: ui.accent, bold: true },
  }),
};
