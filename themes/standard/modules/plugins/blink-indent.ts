import type { StandardModule } from "../../contract.ts";

/** blink.indent, the indent guides. */
export const blinkIndent: StandardModule = {
  url: "https://github.com/saghen/blink.indent",
  groups: ({ roles: { ui, hue } }) => ({
    BlinkIndentScope: { fg: ui.muted },
    BlinkIndentRed: { fg: hue.red },
    BlinkIndentOrange: { fg: hue.orange },
    BlinkIndentYellow: { fg: hue.yellow },
    BlinkIndentGreen: { fg: hue.green },
    BlinkIndentCyan: { fg: hue.cyan },
    BlinkIndentBlue: { fg: hue.blue },
    BlinkIndentViolet: { fg: hue.magenta },
    BlinkIndentRedUnderline: { sp: hue.red, underline: true },
    BlinkIndentOrangeUnderline: { sp: hue.orange, underline: true },
    BlinkIndentYellowUnderline: { sp: hue.yellow, underline: true },
    BlinkIndentGreenUnderline: { sp: hue.green, underline: true },
    BlinkIndentCyanUnderline: { sp: hue.cyan, underline: true },
    BlinkIndentBlueUnderline: { sp: hue.blue, underline: true },
    BlinkIndentVioletUnderline: { sp: hue.magenta, underline: true },
  }),
};
