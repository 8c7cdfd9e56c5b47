import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-light",
  meta: { displayName: "Keel Light", description: "Copper and sea colours on sailcloth." },
  palette: {
    bg: "#faf7f0",
    bgSunken: "#f1ecdf",
    bgFloat: "#fffefb",
    bgCursorLine: "#f2eee3",
    bgRaised: "#eae5d8",
    bgSelection: "#bfe0de",
    fg: "#26363d",
    fgSubtle: "#51636a",
    fgMuted: "#6f7b7b",
    fgFaint: "#cfc9b9",
    red: "#b92b3b",
    orange: "#a8460f",
    yellow: "#7f6000",
    green: "#3a7130",
    cyan: "#006c72",
    blue: "#1060a9",
    magenta: "#7c49b2",
    pink: "#a63677",
  },
});
