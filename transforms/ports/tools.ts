import { port } from "../template/template.ts";

/** A btop theme. */
export const btop = port("btop", "tools/btop.theme.ejs");

/** A delta feature for a git config. `syntaxTheme: true` also names the theme's `tmtheme()`, which bat must have built. */
export const delta = port<{ readonly syntaxTheme?: boolean }>("delta", "tools/delta.gitconfig.ejs", {
  syntaxTheme: [true, false],
});

/** A script that sets fish's colours, or with `format: "theme"` a `.theme` file for `fish_config`. */
export const fish = port<{ readonly format?: "script" | "theme" }>("fish", "tools/fish.fish.ejs", {
  format: ["script", "theme"],
});

/** A script that adds colours to `FZF_DEFAULT_OPTS`, or with `format: "options"` a file for `FZF_DEFAULT_OPTS_FILE`. */
export const fzf = port<{ readonly format?: "script" | "options" }>("fzf", "tools/fzf.sh.ejs", {
  format: ["script", "options"],
});

/** The `gui.theme` of a lazygit config. */
export const lazygit = port("lazygit", "tools/lazygit.yml.ejs");

/** A script that sets Nushell's colours: syntax, values, tables and `explore`. */
export const nushell = port("nushell", "tools/nushell.nu.ejs");

/** A Starship palette, and the line that selects it. */
export const starship = port("starship", "tools/starship.toml.ejs");

/** A TextMate theme, for bat, delta and Sublime Text. */
export const tmtheme = port("tmtheme", "tools/tmtheme.tmTheme.ejs");

/** tmux's styles: the status line, borders, messages, menus and copy mode. */
export const tmux = port("tmux", "tools/tmux.conf.ejs");

/** zathura's colours. */
export const zathura = port("zathura", "tools/zathura.zathurarc.ejs");

/** A Zellij theme. */
export const zellij = port("zellij", "tools/zellij.kdl.ejs");
