import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-dark",
  meta: { displayName: "Keel Dark", description: "Copper and brass on deep water." },
  palette: {
    bg: "#101c22",
    bgSelection: "#243f50",
    fg: "#dcdcd4",
    fgSubtle: "#a3b3b6",
    fgMuted: "#728a92",
    fgFaint: "#2f444d",
    red: "#f2777a",
    orange: "#ec9a6a",
    yellow: "#e8c983",
    green: "#96c58c",
    cyan: "#72cec4",
    blue: "#77b8f4",
    magenta: "#c6a2e1",
    pink: "#e89bbb",
  },
});
