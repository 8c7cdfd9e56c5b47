import type { StandardModule } from "../../contract.ts";

/** quick-scope, which marks the targets of `f` and `t`. By default they look like functions and macros. */
export const quickScope: StandardModule = {
  url: "https://github.com/unblevable/quick-scope",
  groups: ({ roles: { ui, hue } }) => ({
    QuickScopePrimary: { fg: ui.accent, bold: true, underline: true },
    QuickScopeSecondary: { fg: hue.pink, underline: true },
  }),
};
