import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** X resources, for xterm, urxvt and others. */
export const xresources = port("xresources", "terminals/xresources.ejs");

/** The `xresources` target. */
export const xresourcesTarget: Target = {
  name: "xresources",
  transform: xresources,
  path: "extras/xresources/{name}.Xresources",
  installation: {
    app: "X resources",
    programs: ["xrdb"],
    file: "$XDG_CONFIG_HOME/X11/{name}.Xresources",
    configs: [
      {
        paths: "~/.Xresources",
        syntax: "lines",
        comment: ["!"],
        edits: [{ at: "end", lines: ['#include "{absoluteFile}"'] }],
        overruledBy: [
          {
            what: "colours that are set for one program, such as `XTerm*background`",
            line: "^\\w[\\w.*]*[.*](foreground|background|cursorColor|color\\d+)\\s*:",
          },
        ],
      },
    ],
    run: [["xrdb", "-merge", "{file}"]],
    notes: ["Terminals that are open keep their colours."],
    summary: { activate: "xrdb -merge ~/.config/X11/{name}.Xresources" },
  },
  verified: { check: "loaded", by: "xrdb and xterm" },
};
