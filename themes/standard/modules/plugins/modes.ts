import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** modes.nvim, which tints the cursor line by the mode. It reads these backgrounds, and blends them itself. */
export const modes: StandardModule = {
  url: "https://github.com/mvllow/modes.nvim",
  groups: ({ roles: { ui, hue } }) => ({
    ModesInsert: badge(hue.green, ui),
    ModesVisual: badge(hue.magenta, ui),
    ModesReplace: badge(hue.red, ui),
    ModesDelete: badge(hue.red, ui),
    ModesCopy: badge(hue.yellow, ui),
    ModesFormat: badge(hue.orange, ui),
  }),
};
