import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";
import { symbolKinds } from "../kinds.ts";

/** lspsaga.nvim, the windows for a language server's answers. */
export const lspsaga: StandardModule = {
  url: "https://github.com/nvimdev/lspsaga.nvim",
  groups: ({ roles: { ui, syntax, diag } }) => ({
    SagaBeacon: badge(ui.accent, ui),
    SagaVirtLine: { fg: ui.faint },
    SagaCount: { link: "ToolbarButton" },
    SagaText: { fg: ui.subtle },
    SagaFileName: { fg: ui.subtle },
    SagaFolderName: { fg: ui.muted },
    SagaFolder: { link: "Directory" },
    CodeActionNumber: { fg: syntax.special, bold: true },
    RenameNormal: { link: "NormalFloat" },
    DiagnosticShowBorder: { link: "FloatBorder" },
    DiagnosticErrorReverse: badge(diag.error, ui),
    DiagnosticWarnReverse: badge(diag.warn, ui),
    DiagnosticInfoReverse: badge(diag.info, ui),
    DiagnosticHintReverse: badge(diag.hint, ui),
    ...symbolKinds({ ui, syntax }, (kind) => `Saga${kind}`, [
      "Class",
      "Enum",
      "Field",
      "File",
      "Module",
      "Namespace",
      "Package",
    ]),
  }),
};
