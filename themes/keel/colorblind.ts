import { extend } from "themewright";
import dark from "./dark.ts";

export default extend(dark, {
  name: "keel-colorblind",
  meta: { displayName: "Keel Colorblind", description: "Keel that never sets red against green." },
  palette: {
    red: "#f4726a",
    orange: "#f0a050",
    yellow: "#f9d47e",
    green: "#6fcfae",
    cyan: "#91e3f6",
    blue: "#65a7f4",
    magenta: "#cfb3ff",
    pink: "#e890b8",
  },
  roles: ({ palette }) => ({
    // Blue against red holds for every kind of colour vision. What lies between the two is grey, or much lighter.
    diag: { ok: palette.blue, info: palette.cyan, hint: palette.fgSubtle },
    git: { add: palette.blue, change: palette.yellow },
    diff: { add: "#12304f", delete: "#4d2619", change: "#23282b", text: "#43443f" },
  }),
  // Changed text is grey here, as the selection is in 256 colours, so it has a second mark.
  groups: { DiffText: { bg: "roles.diff.text", bold: true } },
});
