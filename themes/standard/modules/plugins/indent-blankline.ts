import type { StandardModule } from "../../contract.ts";
import { setting } from "../settings.ts";

/** indent-blankline.nvim, the indent guides. */
export const indentBlankline: StandardModule = {
  url: "https://github.com/lukas-reineke/indent-blankline.nvim",
  groups: ({ roles: { ui, hue }, options }) => ({
    IblIndent: { fg: ui.faint, nocombine: true },
    IblWhitespace: { fg: ui.faint, nocombine: true },
    IblScope: { fg: ui.muted, nocombine: true },
    // The names that its manual gives for guides coloured by depth.
    ...(setting(options, "indent_blankline", "rainbow") && {
      RainbowRed: { fg: hue.red },
      RainbowYellow: { fg: hue.yellow },
      RainbowBlue: { fg: hue.blue },
      RainbowOrange: { fg: hue.orange },
      RainbowGreen: { fg: hue.green },
      RainbowViolet: { fg: hue.magenta },
      RainbowCyan: { fg: hue.cyan },
    }),
  }),
};
