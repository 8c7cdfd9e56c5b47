import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** mason.nvim, the installer of language servers. */
export const mason: StandardModule = {
  url: "https://github.com/mason-org/mason.nvim",
  groups: ({ roles: { ui, syntax } }) => ({
    MasonHeader: { ...badge(ui.accent, ui), bold: true },
    MasonHeaderSecondary: { ...badge(syntax.special, ui), bold: true },
    MasonBackdrop: { link: "FloatShadow" },

    MasonHighlight: { fg: ui.accent },
    MasonHighlightBlock: badge(ui.accent, ui),
    MasonHighlightBlockBold: { link: "MasonHeader" },
    MasonHighlightSecondary: { fg: syntax.special },
    MasonHighlightBlockSecondary: badge(syntax.special, ui),
    MasonHighlightBlockBoldSecondary: { link: "MasonHeaderSecondary" },

    MasonMuted: { fg: ui.muted },
    MasonMutedBlock: inked(ui.subtle, ui.raised),
    MasonMutedBlockBold: { ...inked(ui.fg, ui.raised), bold: true },
  }),
};
