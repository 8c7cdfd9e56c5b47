import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** nvim-window-picker, which puts a letter on each window. */
export const windowPicker: StandardModule = {
  url: "https://github.com/s1n7ax/nvim-window-picker",
  plugins: ["nvim-window-picker", "window-picker"],
  groups: ({ roles: { ui } }) => ({
    WindowPickerStatusLine: { ...badge(ui.accent, ui), bold: true },
    WindowPickerStatusLineNC: { link: "WindowPickerStatusLine" },
    WindowPickerWinBar: { link: "WindowPickerStatusLine" },
    WindowPickerWinBarNC: { link: "WindowPickerStatusLine" },
  }),
};
