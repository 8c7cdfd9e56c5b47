import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** vim-sneak, which jumps to two characters. */
export const sneak: StandardModule = {
  url: "https://github.com/justinmk/vim-sneak",
  groups: ({ roles: { ui } }) => ({
    Sneak: { link: "Search" },
    SneakCurrent: { link: "CurSearch" },
    SneakLabel: { ...badge(ui.accent, ui), bold: true },
    SneakScope: { link: "Visual" },
  }),
};
