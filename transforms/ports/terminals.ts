import { port } from "../template/template.ts";

/** An Alacritty theme: TOML, or with `format: "yaml"` for Alacritty before 0.13. */
export const alacritty = port<{ readonly format?: "toml" | "yaml" }>("alacritty", "terminals/alacritty.toml.ejs", {
  format: ["toml", "yaml"],
});

/** A foot theme. `format: "1.22"` is for foot up to 1.22, and `"1.25"` for 1.23 to 1.25. */
export const foot = port<{ readonly format?: "current" | "1.25" | "1.22" }>("foot", "terminals/foot.ini.ejs", {
  format: ["current", "1.25", "1.22"],
});

/** A Ghostty theme. `format: "1.2"` leaves out the search colours, which Ghostty before 1.3 refuses. */
export const ghostty = port<{ readonly format?: "current" | "1.2" }>("ghostty", "terminals/ghostty.ejs", {
  format: ["current", "1.2"],
});

/** An iTerm2 colour preset. */
export const iterm2 = port("iterm2", "terminals/iterm2.itermcolors.ejs");

/** A kitty theme. */
export const kitty = port("kitty", "terminals/kitty.conf.ejs");

/** A Konsole colour scheme. */
export const konsole = port("konsole", "terminals/konsole.colorscheme.ejs");

/** A Warp theme. */
export const warp = port("warp", "terminals/warp.yaml.ejs");

/** A WezTerm colour scheme, or with `format: "lua"` a `config.colors = { … }` to patch into `wezterm.lua`. */
export const wezterm = port<{ readonly format?: "toml" | "lua" }>("wezterm", "terminals/wezterm.toml.ejs", {
  format: ["toml", "lua"],
});

/** An entry for Windows Terminal's `schemes`, or with `part: "theme"` one for its `themes`, which colour the tabs. */
export const windowsTerminal = port<{ readonly part?: "scheme" | "theme" }>(
  "windowsTerminal",
  "terminals/windows-terminal.json.ejs",
  { part: ["scheme", "theme"] },
);

/** X resources, for xterm, urxvt and others. */
export const xresources = port("xresources", "terminals/xresources.ejs");
