import { defineTheme } from "../../src/theme/theme.ts";

/** The base theme: `extend(standard, { name, palette })` is a complete colourscheme. */
export const standard = defineTheme({
  name: "standard",
  palette: { bg: "#1b1f27", fg: "#d5dae3" },
  groups: ({ palette }) => ({ Normal: { fg: palette.fg, bg: palette.bg } }),
});
