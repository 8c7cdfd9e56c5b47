import { extend } from "themewright";
import dark from "./dark.ts";

export default extend(dark, {
  name: "keel-colorblind",
  meta: { displayName: "Keel Colorblind", description: "Keel that never sets red against green." },
  roles: ({ palette }) => ({
    diag: { ok: palette.blue },
    git: { add: palette.blue, change: palette.yellow },
  }),
});
