import type { GroupAttributes, ThemeOptions } from "themewright/kit";
import type { StandardModule } from "../../contract.ts";
import { symbolKinds } from "../kinds.ts";
import { setting } from "../settings.ts";

const virtualText = (options: ThemeOptions, severity: string): GroupAttributes => ({
  link: setting(options, "coc", "background") ? `DiagnosticVirtualText${severity}` : `Diagnostic${severity}`,
});

/** coc.nvim, the language server client. */
export const coc: StandardModule = {
  url: "https://github.com/neoclide/coc.nvim",
  groups: ({ roles: { ui, syntax }, options }) => ({
    CocFloating: { link: "NormalFloat" },
    CocFloatBorder: { link: "FloatBorder" },
    CocFloatDividingLine: { fg: ui.border },
    CocMenuSel: { bg: ui.selection },
    CocListLine: { link: "CursorLine" },
    CocSearch: { fg: ui.match, bold: true },
    CocSelectedText: { fg: ui.accent },
    CocDisabled: { fg: ui.muted },
    CocMarkdownLink: { fg: ui.link },
    CocLink: { link: "Underlined" },
    CocNotificationProgress: { fg: ui.accent },

    CocCodeLens: { link: "LspCodeLens" },
    CocInlayHint: { link: "LspInlayHint" },
    CocVirtualText: { fg: ui.muted },
    CocHighlightText: { link: "LspReferenceText" },
    CocHighlightWrite: { link: "LspReferenceWrite" },
    CocUnusedHighlight: { link: "DiagnosticUnnecessary" },

    CocErrorSign: { link: "DiagnosticSignError" },
    CocErrorFloat: { link: "DiagnosticFloatingError" },
    CocErrorHighlight: { link: "DiagnosticUnderlineError" },
    CocErrorVirtualText: virtualText(options, "Error"),
    CocWarningSign: { link: "DiagnosticSignWarn" },
    CocWarningFloat: { link: "DiagnosticFloatingWarn" },
    CocWarningHighlight: { link: "DiagnosticUnderlineWarn" },
    CocWarningVirtualText: virtualText(options, "Warn"),
    CocInfoSign: { link: "DiagnosticSignInfo" },
    CocInfoFloat: { link: "DiagnosticFloatingInfo" },
    CocInfoHighlight: { link: "DiagnosticUnderlineInfo" },
    CocInfoVirtualText: virtualText(options, "Info"),
    CocHintSign: { link: "DiagnosticSignHint" },
    CocHintFloat: { link: "DiagnosticFloatingHint" },
    CocHintHighlight: { link: "DiagnosticUnderlineHint" },
    CocHintVirtualText: virtualText(options, "Hint"),

    CocSymbolDefault: { fg: ui.subtle },
    ...symbolKinds({ ui, syntax }, (kind) => `CocSymbol${kind}`),
  }),
};
