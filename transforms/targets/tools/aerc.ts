import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * An aerc styleset. `format: "0.21"` is for aerc 0.19 to 0.21, which refuse the newer objects. An override names a key:
 * `"msglist_unread.fg"`, `"viewer.url.fg"`.
 */
export const aerc = port<{ readonly format?: "current" | "0.21" }>("aerc", "tools/aerc.ejs", {
  format: ["current", "0.21"],
});

/** The `aerc` target. */
export const aercTarget: Target = {
  name: "aerc",
  transform: aerc,
  path: "extras/aerc/{name}",
  installation: {
    app: "aerc",
    programs: ["aerc"],
    file: "$XDG_CONFIG_HOME/aerc/stylesets/{name}",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/aerc/aerc.conf",
        // aerc would copy it at its first start. Without its filters, no message can be read.
        hides: ["/usr/share/aerc/aerc.conf", "/usr/local/share/aerc/aerc.conf", "/opt/homebrew/share/aerc/aerc.conf"],
        syntax: "ini",
        comment: ["#"],
        edits: [{ at: "key", key: ["ui", "styleset-name"], value: "{name}" }],
        overruledBy: [
          { what: "a `styleset-name` of one account or folder", line: "^styleset-name\\b", section: "^ui:" },
        ],
      },
    ],
    reload: { by: "typing", text: ":reload" },
    older: [{ below: "0.22", options: { format: "0.21" } }],
  },
  verified: { check: "loaded", by: "aerc, old and new" },
};
