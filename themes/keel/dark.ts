import { extend } from "themewright";
import { keel } from "./base.ts";

export default extend(keel, {
  name: "keel-dark",
  meta: { displayName: "Keel Dark", description: "Copper and brass on deep water." },
  palette: {
    bg: "#101c22",
    bgFloat: "#091318",
    bgSelection: "#1d4448",
    fg: "#dcdcd4",
    fgSubtle: "#a3b3b6",
    fgMuted: "#728a92",
    fgFaint: "#2f444d",
    red: "#f2777a",
    orange: "#ec9a6a",
    yellow: "#e8c983",
    green: "#a3c87e",
    cyan: "#6ccfcb",
    blue: "#77b8f4",
    magenta: "#c6a2e1",
    pink: "#e89bbb",
  },
  groups: ({ roles: { ui, diff, git, hue } }) => ({
    // In 256 colours the nearest to these would be greys, each one step from the selection's.
    Search: { inherit: "Search", ctermbg: ui.search.blend(hue.yellow, 0.1).saturate(100) },
    DiffText: { inherit: "DiffText", ctermbg: diff.text.blend(git.change, 0.2).saturate(50) },
  }),
});
