import type { StandardModule } from "../../contract.ts";
import { completionKinds } from "../kinds.ts";

/** nvim-cmp, the completion menu. */
export const cmp: StandardModule = {
  url: "https://github.com/hrsh7th/nvim-cmp",
  plugins: ["nvim-cmp", "magazine.nvim"],
  groups: ({ roles: { ui, syntax } }) => ({
    CmpItemAbbr: { fg: ui.fg },
    CmpItemAbbrDeprecated: { fg: ui.muted, strikethrough: true },
    CmpItemAbbrMatch: { fg: ui.match, bold: true },
    CmpItemAbbrMatchFuzzy: { fg: ui.match },
    CmpItemMenu: { fg: ui.subtle },
    CmpItemKind: { fg: ui.subtle },
    ...completionKinds({ ui, syntax }, (kind) => `CmpItemKind${kind}`),
  }),
};
