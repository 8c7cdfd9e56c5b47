import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";
import { symbolKinds } from "../kinds.ts";
import { setting } from "../settings.ts";

/** dropbar.nvim, the breadcrumbs. */
export const dropbar: StandardModule = {
  url: "https://github.com/Bekaboo/dropbar.nvim",
  groups: ({ roles: { ui, syntax }, options }) => ({
    DropBarIconUISeparator: { fg: ui.muted },
    DropBarIconUIPickPivot: { ...badge(ui.accent, ui), bold: true },
    DropBarMenuHoverEntry: { link: "PmenuSel" },
    DropBarMenuCurrentContext: { bg: ui.raised },
    DropBarFzfMatch: { fg: ui.match, bold: true },
    DropBarIconKindBreakStatement: { fg: syntax.conditional },
    DropBarIconKindDelete: { fg: syntax.keyword },
    ...symbolKinds({ ui, syntax }, (kind) => `DropBarIconKind${kind}`, [
      "Enum",
      "EnumMember",
      "Field",
      "Object",
      "Property",
      "Variable",
    ]),
    ...(setting(options, "dropbar", "colored") ? symbolKinds({ ui, syntax }, (kind) => `DropBarKind${kind}`) : {}),
  }),
};
