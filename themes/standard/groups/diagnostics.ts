import type { GroupDefinitions } from "themewright/kit";
import type { StandardGroups, StandardRoles } from "../contract.ts";

function severity(name: string, key: keyof StandardRoles["diag"], { diag, diagBg }: StandardRoles): GroupDefinitions {
  return {
    [`Diagnostic${name}`]: { fg: diag[key] },
    [`DiagnosticSign${name}`]: { link: `Diagnostic${name}` },
    [`DiagnosticFloating${name}`]: { link: `Diagnostic${name}` },
    [`DiagnosticVirtualLines${name}`]: { link: `Diagnostic${name}` },
    [`DiagnosticVirtualText${name}`]: { fg: diag[key], bg: diagBg[key] },
    [`DiagnosticUnderline${name}`]: { sp: diag[key], undercurl: true },
  };
}

/** Neovim's diagnostics. */
export const diagnostics: StandardGroups = ({ roles }) => ({
  ...severity("Error", "error", roles),
  ...severity("Warn", "warn", roles),
  ...severity("Info", "info", roles),
  ...severity("Hint", "hint", roles),
  ...severity("Ok", "ok", roles),
  DiagnosticDeprecated: { sp: roles.ui.muted, strikethrough: true },
  DiagnosticUnnecessary: { fg: roles.ui.muted },
});
