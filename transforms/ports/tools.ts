import { port } from "../template/template.ts";

/** A btop theme. Overrides take btop's keys: `cpu_box`. */
export const btop = port("btop", "tools/btop.theme.ejs");

/**
 * The `[delta]` section of a git config, or with `format: "feature"` a feature of the theme's name for `delta.features`.
 * Code takes its colours from `BAT_THEME`; `syntaxTheme: true` names the theme's own `tmtheme()` instead, which bat must
 * have built. Overrides: `file-style` for the text, `plus-style.bg` behind it.
 */
export const delta = port<{ readonly format?: "section" | "feature"; readonly syntaxTheme?: boolean }>(
  "delta",
  "tools/delta.gitconfig.ejs",
  { format: ["section", "feature"], syntaxTheme: [true, false] },
);

/**
 * A script that sets fish's colours, or with `format: "theme"` a `.theme` file for `fish_config`.
 * Overrides: `fish_color_error` for the text, `fish_color_selection.background` behind it.
 */
export const fish = port<{ readonly format?: "script" | "theme" }>("fish", "tools/fish.fish.ejs", {
  format: ["script", "theme"],
});

/**
 * A script for sh, bash, zsh and fish that adds colours to `FZF_DEFAULT_OPTS`. `format: "options"` is a file for
 * `FZF_DEFAULT_OPTS_FILE`, and `"0.36"` the script for fzf 0.24 to 0.36. Overrides take the names of `--color`: `bg+`.
 */
export const fzf = port<{ readonly format?: "script" | "options" | "0.36" }>("fzf", "tools/fzf.sh.ejs", {
  format: ["script", "options", "0.36"],
});

/**
 * A lazygit config that holds only colours, or with `part: "gui"` the lines to patch under your own `gui:`.
 * Overrides take the keys of `gui.theme`, and `authorColors`.
 */
export const lazygit = port<{ readonly part?: "config" | "gui" }>("lazygit", "tools/lazygit.yml.ejs", {
  part: ["config", "gui"],
});

/**
 * A script that sets Nushell's colours: syntax, values, tables, menus, `explore`, and file names unless `LS_COLORS` is set.
 * Overrides: `shape_flag` for the text, `search_result.bg` behind it, `menus.text`, `explore.highlight`, `LS_COLORS.di`.
 */
export const nushell = port("nushell", "tools/nushell.nu.ejs");

/**
 * A Starship palette and the line that selects it, for the top of `starship.toml`. It recolours every module, and adds
 * names such as `accent` and `muted` for your own styles. Overrides take the palette's names: `bright-purple`.
 */
export const starship = port("starship", "tools/starship.toml.ejs");

/**
 * A TextMate theme, for bat, delta and Sublime Text. Overrides take a global setting, `caret`, or a rule's first scope:
 * `comment.foreground`, `string.background`.
 */
export const tmtheme = port("tmtheme", "tools/tmtheme.tmTheme.ejs");

/**
 * Styles for tmux 3.2 and later: the status line, borders, messages, menus and copy mode.
 * Overrides: `clock-mode-colour`, and for a style `status-style.fg` and `status-style.bg`.
 */
export const tmux = port("tmux", "tools/tmux.conf.ejs");

/** zathura's colours, with those for `set recolor true`. Overrides take zathura's keys: `statusbar-bg`. */
export const zathura = port("zathura", "tools/zathura.zathurarc.ejs");

/** A Zellij theme. `format: "0.41"` is the list of hues for Zellij before 0.42. Overrides: `ribbon_selected.background`. */
export const zellij = port<{ readonly format?: "current" | "0.41" }>("zellij", "tools/zellij.kdl.ejs", {
  format: ["current", "0.41"],
});
