import type { StandardModule } from "../../contract.ts";
import { completionKinds } from "../kinds.ts";

/** blink.cmp, the completion menu. */
export const blink: StandardModule = {
  url: "https://github.com/Saghen/blink.cmp",
  groups: ({ roles: { ui, syntax } }) => ({
    BlinkCmpLabelMatch: { fg: ui.match, bold: true },
    BlinkCmpLabelDeprecated: { fg: ui.muted, strikethrough: true },
    BlinkCmpLabelDetail: { fg: ui.subtle },
    BlinkCmpLabelDescription: { fg: ui.subtle },
    BlinkCmpSource: { fg: ui.muted },
    BlinkCmpGhostText: { link: "ComplHint" },

    BlinkCmpMenuBorder: { link: "PmenuBorder" },
    BlinkCmpDocBorder: { link: "FloatBorder" },
    BlinkCmpDocSeparator: { link: "FloatBorder" },
    BlinkCmpSignatureHelpBorder: { link: "FloatBorder" },

    BlinkCmpKind: { fg: ui.subtle },
    ...completionKinds({ ui, syntax }, (kind) => `BlinkCmpKind${kind}`),
  }),
};
