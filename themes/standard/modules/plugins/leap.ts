import { textOn } from "themewright/kit";
import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";
import { setting } from "../settings.ts";

/** The contrast of a harsh label with the background. */
const HARSH = 13;

/** leap.nvim, which jumps by labels. `LeapBackdrop` is left to the user: defining it turns dimming on. */
export const leap: StandardModule = {
  url: "https://codeberg.org/andyg/leap.nvim",
  groups: ({ roles: { ui }, options }) => {
    const label = setting(options, "leap", "harsh") ? textOn(ui.bg, [ui.accent], HARSH) : ui.accent;
    const look = setting(options, "leap", "background") ? badge(label, ui) : { fg: label, underline: true };
    return {
      LeapMatch: { link: "Search" },
      LeapLabel: { ...look, bold: true },
    };
  },
};
