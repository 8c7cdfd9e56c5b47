import type { StandardModule } from "../../contract.ts";

/** ALE, the linter. */
export const ale: StandardModule = {
  url: "https://github.com/dense-analysis/ale",
  groups: {
    ALEError: { link: "DiagnosticUnderlineError" },
    ALEWarning: { link: "DiagnosticUnderlineWarn" },
    ALEInfo: { link: "DiagnosticUnderlineInfo" },
    ALEErrorSign: { link: "DiagnosticSignError" },
    ALEWarningSign: { link: "DiagnosticSignWarn" },
    ALEInfoSign: { link: "DiagnosticSignInfo" },
    ALEVirtualTextError: { link: "DiagnosticVirtualTextError" },
    ALEVirtualTextWarning: { link: "DiagnosticVirtualTextWarn" },
    ALEVirtualTextInfo: { link: "DiagnosticVirtualTextInfo" },
  },
};
