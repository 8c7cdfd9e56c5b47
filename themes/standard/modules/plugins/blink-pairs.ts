import type { StandardModule } from "../../contract.ts";

/** blink.pairs, which colours brackets by depth. */
export const blinkPairs: StandardModule = {
  url: "https://github.com/saghen/blink.pairs",
  groups: ({ roles: { hue } }) => ({
    BlinkPairsOrange: { fg: hue.orange },
    BlinkPairsPurple: { fg: hue.magenta },
    BlinkPairsBlue: { fg: hue.blue },
    BlinkPairsUnmatched: { link: "Error" },
  }),
};
