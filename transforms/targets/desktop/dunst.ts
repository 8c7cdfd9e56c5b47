import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** dunst's colours, for each urgency. */
export const dunst = port("dunst", "desktop/dunst.conf.ejs");

/** The `dunst` target. */
export const dunstTarget: Target = {
  name: "dunst",
  transform: dunst,
  path: "extras/dunst/{name}.conf",
  installation: {
    app: "dunst",
    programs: ["dunst"],
    // dunst reads every file of this folder, so each theme has to replace the last.
    file: "$XDG_CONFIG_HOME/dunst/dunstrc.d/99-themewright.conf",
    configs: [
      {
        // It looks for that folder only beside the config that it finds.
        paths: "$XDG_CONFIG_HOME/dunst/dunstrc",
        hides: ["/etc/xdg/dunst/dunstrc"],
        syntax: "ini",
        comment: ["#"],
        edits: [],
      },
    ],
    reload: { by: "command", command: ["dunstctl", "reload"], needs: "DBUS_SESSION_BUS_ADDRESS" },
    older: [{ below: "1.12", reload: { by: "restart" }, notes: ["dunst before 1.12 has to be restarted."] }],
    summary: { activate: "dunst reads it by itself" },
  },
  verified: { check: "loaded", by: "dunst, old and new" },
};
