import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-high-contrast",
  meta: { displayName: "Keel High Contrast", description: "Keel with text at 7:1 or more, comments included." },
  palette: {
    bg: "#03090c",
    bgSunken: "#0b151a",
    bgFloat: "#000102",
    bgCursorLine: "#101d23",
    bgRaised: "#17262d",
    bgSelection: "#0f3b3c",
    fg: "#faf9f2",
    fgSubtle: "#cbd6d8",
    fgMuted: "#9cb4bc",
    fgFaint: "#4f666f",
    red: "#ff9494",
    orange: "#ffb184",
    yellow: "#fbe08c",
    green: "#aae5a6",
    cyan: "#74e8db",
    blue: "#8dcaff",
    magenta: "#dcb3ec",
    pink: "#ffaed6",
  },
  roles: {
    ui: { gutter: "palette.fgMuted", border: "palette.fgMuted", search: "palette.yellow" },
    diff: { add: "#0b2c14", change: "#0c253c", delete: "#3b1417", text: "#123a63" },
  },
  groups: {
    // A tint that leaves text at 7:1 is faint, so these have a second mark.
    DiffText: { inherit: "DiffText", fg: "fg", bold: true, underline: true },
    MatchParen: { inherit: "MatchParen", underline: true },
  },
});
