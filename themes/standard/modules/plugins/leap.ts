import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** leap.nvim, which jumps by labels. `LeapBackdrop` is left to the user: defining it turns dimming on. */
export const leap: StandardModule = {
  url: "https://codeberg.org/andyg/leap.nvim",
  groups: ({ roles: { ui } }) => ({
    LeapMatch: { link: "Search" },
    LeapLabel: { ...badge(ui.accent, ui), bold: true },
  }),
};
