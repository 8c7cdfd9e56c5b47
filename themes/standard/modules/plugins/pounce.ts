import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** pounce.nvim, which jumps by a fuzzy search. */
export const pounce: StandardModule = {
  url: "https://github.com/rlane/pounce.nvim",
  groups: ({ roles: { ui, hue } }) => ({
    PounceMatch: { link: "Search" },
    PounceGap: { bg: ui.raised },
    PounceAccept: { ...badge(ui.accent, ui), bold: true },
    PounceAcceptBest: { ...badge(hue.magenta, ui), bold: true },
    PounceCursor: { link: "CurSearch" },
    PounceCursorGap: { link: "PounceGap" },
    PounceCursorAccept: { link: "PounceAccept" },
    PounceCursorAcceptBest: { link: "PounceAcceptBest" },
  }),
};
