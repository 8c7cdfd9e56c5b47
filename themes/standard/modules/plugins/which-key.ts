import type { StandardModule } from "../../contract.ts";

/** which-key.nvim, which lists the keys that can follow. */
export const whichKey: StandardModule = {
  url: "https://github.com/folke/which-key.nvim",
  groups: ({ roles: { ui, syntax, hue } }) => ({
    WhichKey: { fg: syntax.special, bold: true },
    WhichKeyDesc: { fg: ui.fg },
    WhichKeyGroup: { fg: ui.directory },
    WhichKeySeparator: { fg: ui.muted },
    WhichKeyValue: { fg: ui.muted },

    WhichKeyIconRed: { fg: hue.red },
    WhichKeyIconOrange: { fg: hue.orange },
    WhichKeyIconYellow: { fg: hue.yellow },
    WhichKeyIconGreen: { fg: hue.green },
    WhichKeyIconCyan: { fg: hue.cyan },
    WhichKeyIconBlue: { fg: hue.blue },
    WhichKeyIconPurple: { fg: hue.magenta },
    WhichKeyIconGrey: { fg: ui.subtle },
  }),
};
