import { fail } from "themewright/kit";
import { pairPort } from "../../template/pair.ts";
import type { Target } from "../target.ts";

/** A foot theme, or a pair. `format: "1.22"` is for foot up to 1.22, and `"1.25"` for 1.23 to 1.25. */
export const foot = pairPort<{ readonly format?: "current" | "1.25" | "1.22" }>(
  "foot",
  "terminals/foot.ini.ejs",
  { format: ["current", "1.25", "1.22"] },
  ({ dark, light, header, render }, { format }) => {
    if (format === "1.22") fail('format: "1.22" holds one theme, since foot has had two only from 1.23.');
    return [...render(dark, { header }), ...render(light, { header: [] })];
  },
);

/** The `foot` target. */
export const footTarget: Target = {
  name: "foot",
  transform: foot,
  path: "extras/foot/{name}.ini",
  installation: {
    app: "foot",
    programs: ["foot"],
    file: "$XDG_CONFIG_HOME/foot/themes/{name}.ini",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/foot/foot.ini",
        hides: ["/etc/xdg/foot/foot.ini"],
        syntax: "ini",
        comment: ["#"],
        edits: [{ at: "end", lines: ["[main]", "include={file}"] }],
        overruledBy: [{ what: "your own colours", line: "=", section: "^colors", onlyBelow: true }],
      },
    ],
    reload: { by: "escapes", term: "foot" },
    older: [
      { below: "1.23", options: { format: "1.22" } },
      { below: "1.26", options: { format: "1.25" } },
    ],
    summary: { activate: "include=~/.config/foot/themes/{name}.ini, under [main]" },
  },
  pair: {
    installation: {
      notes: ["foot starts dark, unless `initial-color-theme` says otherwise. SIGUSR1 and SIGUSR2 switch it."],
    },
  },
  verified: { check: "loaded", by: "foot, old and new" },
};
