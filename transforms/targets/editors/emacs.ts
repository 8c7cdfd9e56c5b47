import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * An Emacs theme, or with `format: "init"` one that turns itself on, to patch into `init.el`. An override names a face
 * and its `foreground`, `background` or `underline`: `"region.background"`.
 */
export const emacs = port<{ readonly format?: "theme" | "init" }>("emacs", "editors/emacs.el.ejs", {
  format: ["theme", "init"],
});

/** The `emacs` target. */
export const emacsTarget: Target = {
  name: "emacs",
  transform: emacs,
  path: "extras/emacs/{name}-theme.el",
  installation: {
    app: "Emacs",
    programs: ["emacs"],
    // Making ~/.emacs.d would switch off a config in ~/.config/emacs.
    file: ["~/.emacs.d/{name}-theme.el", "$XDG_CONFIG_HOME/emacs/{name}-theme.el"],
    configs: [
      {
        paths: ["~/.emacs.el", "~/.emacs", "~/.emacs.d/init.el", "$XDG_CONFIG_HOME/emacs/init.el"],
        create: ["~/.emacs.d/init.el", "$XDG_CONFIG_HOME/emacs/init.el"],
        starter: [";; -*- lexical-binding: t -*-"],
        syntax: "lines",
        comment: [";;"],
        edits: [{ at: "end", lines: ['(add-to-list \'custom-theme-load-path "{folder}")', "(load-theme '{name} t)"] }],
        overruledBy: [{ what: "another `load-theme`", line: "^\\(load-theme\\s", onlyBelow: true }],
      },
    ],
    reload: { by: "typing", text: "M-x load-theme" },
    summary: {
      install: "user-emacs-directory: ~/.config/emacs/, or ~/.emacs.d/ if that exists",
      activate: "(load-theme '{name} t)",
    },
  },
  verified: { check: "loaded", by: "Emacs" },
};
