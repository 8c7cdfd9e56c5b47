import { port } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/** fuzzel's colours. A key of a later version is an error, so `format` is `"1.13"` from 1.11 to 1.13, and `"1.10"` before. */
export const fuzzel = port<{ readonly format?: "current" | "1.13" | "1.10" }>("fuzzel", "desktop/fuzzel.ini.ejs", {
  format: ["current", "1.13", "1.10"],
});

const ending = (lines: readonly string[]): Config => ({
  paths: "$XDG_CONFIG_HOME/fuzzel/fuzzel.ini",
  hides: ["/etc/xdg/fuzzel/fuzzel.ini"],
  syntax: "ini",
  comment: ["#"],
  edits: [{ at: "end", lines }],
  overruledBy: [{ what: "your own `[colors]`", line: "^[\\w-]+\\s*=", section: "^colors$", onlyBelow: true }],
});

/** The `fuzzel` target. */
export const fuzzelTarget: Target = {
  name: "fuzzel",
  transform: fuzzel,
  path: "extras/fuzzel/{name}.ini",
  installation: {
    app: "fuzzel",
    programs: ["fuzzel"],
    file: "$XDG_CONFIG_HOME/fuzzel/themes/{name}.ini",
    // An include belongs to [main], which may be opened again.
    configs: [ending(["[main]", "include={file}"])],
    reload: { by: "next-run" },
    older: [
      {
        below: "1.10",
        options: { format: "1.10" },
        configs: [ending(["{theme}"])],
        notes: ["That version has no `include`, so paste the file's text at the end of the config."],
      },
      { below: "1.11", options: { format: "1.10" } },
      { below: "1.14", options: { format: "1.13" } },
    ],
    summary: { activate: "include=~/.config/fuzzel/themes/{name}.ini, under [main]" },
  },
  verified: { check: "loaded", by: "fuzzel, old and new" },
};
