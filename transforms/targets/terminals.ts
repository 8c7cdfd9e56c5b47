import { alacritty, kitty } from "../ports/terminals.ts";
import type { Target } from "./target.ts";

/** The terminals. */
export const TERMINAL_TARGETS: readonly Target[] = [
  {
    name: "alacritty",
    transform: alacritty,
    path: "extras/alacritty/{name}.toml",
    install: "~/.config/alacritty/",
    activate: 'general.import = ["~/.config/alacritty/{name}.toml"]',
    verified: { check: "loaded", by: "Alacritty" },
  },
  {
    name: "kitty",
    transform: kitty,
    path: "extras/kitty/{name}.conf",
    install: "~/.config/kitty/themes/",
    activate: "include themes/{name}.conf",
    verified: { check: "loaded", by: "kitty" },
  },
];
