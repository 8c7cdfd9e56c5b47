import { emacs, helix, vscode, zed } from "../ports/editors.ts";
import type { Target } from "./target.ts";

/** The editors. */
export const EDITOR_TARGETS: readonly Target[] = [
  {
    name: "vscode",
    transform: vscode,
    path: "extras/vscode/{name}",
    install: 'anywhere; then run "Developer: Install Extension from Location" on the folder',
    activate: '"workbench.colorTheme": "{name}"',
    verified: { check: "parsed", by: "jsonc-parser, and loaded by Shiki" },
  },
  {
    name: "helix",
    transform: helix,
    path: "extras/helix/{name}.toml",
    install: "~/.config/helix/themes/",
    activate: 'theme = "{name}"',
    verified: { check: "loaded", by: "Helix" },
  },
  {
    name: "zed",
    transform: zed,
    path: "extras/zed/{name}.json",
    install: "~/.config/zed/themes/",
    activate: '"theme": "{name}"',
    verified: { check: "parsed", by: "jsonc-parser and Ajv" },
  },
  {
    name: "emacs",
    transform: emacs,
    path: "extras/emacs/{name}-theme.el",
    install: "~/.emacs.d/",
    activate: "(load-theme '{name} t)",
    verified: { check: "loaded", by: "Emacs" },
  },
];
