import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-high-contrast",
  meta: { displayName: "Keel High Contrast", description: "Keel with text at 7:1 or more, comments included." },
  palette: {
    bg: "#03090c",
    fg: "#faf9f2",
    fgSubtle: "#cbd6d8",
    fgMuted: "#9cb4bc",
    fgFaint: "#566c74",
    red: "#ff9494",
    orange: "#ffb184",
    yellow: "#fbe08d",
    green: "#aae6a0",
    cyan: "#74e8db",
    blue: "#92cfff",
    magenta: "#d0bcff",
    pink: "#ffaed6",
    accent: "palette.cyan",
  },
});
