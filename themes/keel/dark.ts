import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-dark",
  meta: { displayName: "Keel Dark", description: "Copper and brass on deep water." },
  palette: {
    bg: "#101c22",
    fg: "#d9d8cd",
    fgMuted: "#728a92",
    red: "#f2797b",
    orange: "#eb9a6e",
    yellow: "#e3c57f",
    green: "#9ac793",
    cyan: "#70c9bf",
    blue: "#7fb8e6",
    magenta: "#b9a5ec",
    pink: "#e59bbd",
    accent: "palette.cyan",
  },
});
