import { port } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/** mako's colours, for each urgency. */
export const mako = port("mako", "desktop/mako.ejs");

const aboveCriteria = (line: string): Config => ({
  paths: ["~/.mako/config", "$XDG_CONFIG_HOME/mako/config"],
  create: "$XDG_CONFIG_HOME/mako/config",
  syntax: "ini",
  comment: ["#"],
  edits: [{ at: "section", section: "", lines: [line] }],
  overruledBy: [
    { what: "your own colours", line: "^\\w+-color=", section: "^$", onlyBelow: true },
    { what: "the colours in your own `[urgency=…]` sections", line: "^\\w+-color=", section: "^urgency=\\w+$" },
  ],
});

/** The `mako` target. */
export const makoTarget: Target = {
  name: "mako",
  transform: mako,
  path: "extras/mako/{name}",
  installation: {
    app: "mako",
    programs: ["mako"],
    file: "$XDG_CONFIG_HOME/mako/themes/{name}",
    // mako has no --version, and refuses an include before 1.10. Pasted text suits every version.
    configs: [aboveCriteria("{theme}")],
    reload: { by: "command", command: ["makoctl", "reload"], needs: "WAYLAND_DISPLAY" },
    notes: ["From mako 1.10, `include={file}` can stand in place of the text."],
    summary: { activate: "paste it above the first section" },
  },
  verified: { check: "loaded", by: "mako, old and new" },
};
