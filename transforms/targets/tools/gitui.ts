import { builtin, checkOptions, type Files, type ResolvedTheme, type Transform } from "themewright/kit";
import type { PortOptions } from "../../template/template.ts";
import { inShells } from "../shells.ts";
import type { Target } from "../target.ts";
import { withCodeTheme } from "./with-code-theme.ts";

/** A GitUI theme, as a folder. An override names one of its keys, or after `syntax.` a key of `tmtheme`, for files' text. */
export const gitui = builtin("gitui", ["theme"], (options: PortOptions = {}): Transform<ResolvedTheme, Files> => {
  checkOptions("gitui", options, { overrides: [] });
  return (_, context) => {
    const [own, code] = withCodeTheme("tools/gitui.ron.ejs", context, options);
    return { "theme.ron": own, "syntax.tmTheme": code };
  };
});

/** The `gitui` target. */
export const gituiTarget: Target = {
  name: "gitui",
  transform: gitui,
  path: "extras/gitui/{name}",
  installation: {
    app: "GitUI",
    programs: ["gitui"],
    file: "$XDG_CONFIG_HOME/gitui/{name}",
    configs: inShells(
      ["alias gitui='gitui --theme {name}/theme.ron'"],
      [{ what: "your own alias of `gitui`", line: "^alias\\s+gitui\\b", onlyBelow: true }],
    ),
    reload: { by: "restart" },
    notes: [
      "In place of the alias, you can copy `theme.ron` up into `~/.config/gitui`, and leave the folder where it is.",
      "It needs GitUI 0.26.3 or later, and 0.28 for the colours of files' text.",
    ],
  },
  verified: { check: "parsed", by: "a grammar of RON's structs" },
};
