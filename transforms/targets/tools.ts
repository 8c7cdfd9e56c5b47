import { tmux } from "../ports/tools.ts";
import type { Target } from "./target.ts";

/** The tools. */
export const TOOL_TARGETS: readonly Target[] = [
  {
    name: "tmux",
    transform: tmux,
    path: "extras/tmux/{name}.conf",
    install: "~/.config/tmux/themes/",
    activate: "source-file ~/.config/tmux/themes/{name}.conf",
    verified: { check: "loaded", by: "tmux" },
  },
];
