import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-light",
  meta: { displayName: "Keel Light", description: "Copper and sea colours on sailcloth." },
  palette: {
    bg: "#faf7f0",
    fg: "#26363d",
    fgMuted: "#69787c",
    red: "#b92b3b",
    orange: "#a8460f",
    yellow: "#7f6000",
    green: "#35712f",
    cyan: "#00706d",
    blue: "#1762a6",
    magenta: "#6f4bb5",
    pink: "#a63677",
    accent: "palette.cyan",
  },
});
