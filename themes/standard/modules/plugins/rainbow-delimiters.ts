import type { StandardModule } from "../../contract.ts";

/** rainbow-delimiters.nvim, which colours brackets by depth. */
export const rainbowDelimiters: StandardModule = {
  url: "https://github.com/HiPhish/rainbow-delimiters.nvim",
  groups: ({ roles: { hue } }) => ({
    RainbowDelimiterRed: { fg: hue.red },
    RainbowDelimiterOrange: { fg: hue.orange },
    RainbowDelimiterYellow: { fg: hue.yellow },
    RainbowDelimiterGreen: { fg: hue.green },
    RainbowDelimiterCyan: { fg: hue.cyan },
    RainbowDelimiterBlue: { fg: hue.blue },
    RainbowDelimiterViolet: { fg: hue.magenta },
  }),
};
