import type { StandardModule } from "../../contract.ts";

/** vim-matchup, which matches keywords as well as brackets. */
export const matchup: StandardModule = {
  url: "https://github.com/andymass/vim-matchup",
  groups: ({ roles: { ui } }) => ({
    MatchWord: { bg: ui.raised, underline: true },
    MatchWordCur: { link: "MatchWord" },
    MatchBackground: { link: "CursorLine" },
  }),
};
