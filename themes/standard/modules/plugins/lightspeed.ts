import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** lightspeed.nvim, which jumps by labels. */
export const lightspeed: StandardModule = {
  url: "https://github.com/ggandor/lightspeed.nvim",
  groups: ({ roles: { ui, hue } }) => ({
    LightspeedLabel: { fg: ui.accent, bold: true, underline: true },
    LightspeedLabelDistant: { fg: hue.magenta, bold: true, underline: true },
    LightspeedShortcut: { ...badge(ui.accent, ui), bold: true },
    LightspeedOneCharMatch: { link: "LightspeedShortcut" },
    LightspeedMaskedChar: { fg: ui.subtle },
    LightspeedUnlabeledMatch: { fg: ui.fg, bold: true },
    LightspeedGreyWash: { fg: ui.muted },
  }),
};
