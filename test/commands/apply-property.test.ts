import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { applyIn, everythingIn, programs, SMALL_PAIR } from "../support/apply.ts";
import { folder, writeFiles } from "../support/project.ts";
import { seeded } from "../support/random.ts";

/** For each config: its targets, what opens a comment, and texts as people have them. */
const CONFIGS: Record<string, [targets: string, comment: string, texts: string[]]> = {
  ".config/kitty/kitty.conf": [
    "kitty",
    "#",
    ["", "font_size 9\nmap f1 new_tab", "include old.conf\n\n\nbackground #101010"],
  ],
  ".config/alacritty/alacritty.toml": [
    "alacritty",
    "#",
    [
      "[font]\nsize = 9",
      'import = ["a.toml"] # keys ]\n[font]\nsize = 9',
      '[general]\nimport = [\n  "a.toml", # keys\n  "b.toml",\n]\n[font]\nsize = 9',
      "[general]\nimport = [\n  'a.toml' # keys\n]",
      "general.live_config_reload = true\n[font]\nsize = 9",
      "[general]\nimport = []",
      "[ general ] # all\nipc_socket = false\n\n[font]\nsize = 9",
    ],
  ],
  ".config/helix/config.toml": [
    "helix",
    "#",
    ["theme = 'onedark' # nice", "[editor]\nmouse = false", '"theme"="a"\n\n[keys.normal]\ntheme = "b"'],
  ],
  ".config/foot/foot.ini": ["foot", "#", ["font=mono:size=9\n[scrollback]\nlines=5", "[main]\nterm=foot"]],
  ".gitconfig": ["delta", "#", ["[user]\n\tname = Zoë\n[include]\n\tpath = work", "[core]\n\tpager = delta"]],
  ".config/zellij/config.kdl": [
    "zellij",
    "//",
    ['theme "nord"', 'keybinds {\n  normal { theme "x"; }\n}\n// theme "old"'],
  ],
  ".config/btop/btop.conf": ["btop", "#", ['vim_keys = True\ncolor_theme = "Default"', "update_ms = 500"]],
  ".config/zed/settings.json": [
    "zed",
    "//",
    ["{}", '{\n\t"vim_mode": true, // yes\n}', '{\n  "theme": {\n    "mode": "dark"\n  },\n  "a": [1]\n}'],
  ],
  ".config/starship.toml": [
    "starship",
    "#",
    [
      'format = """\n[x](red)\npalette = 1\n"""\npalette = "mine"\n[palettes.mine]\nred = "#f00"',
      "add_newline = false",
    ],
  ],
  ".config/yazi/theme.toml": ["yazi", "#", ['[flavor]\ndark = "a"', "[icon]\nglobs = []", 'flavor.light = "b"']],
  ".config/gtk-3.0/settings.ini": [
    "gtk",
    "#",
    ["[Settings]\ngtk-theme-name = Adwaita\ngtk-font-name=Sans 9", "[Settings]"],
  ],
  ".config/wezterm/wezterm.lua": ["wezterm", "--", ["local config = {}\nconfig.font_size = 9\nreturn config"]],
  ".config/mako/config": ["mako", "#", ["font=mono 9\n\n[app-name=mail]\ninvisible=1", "[mode=quiet]\ninvisible=1"]],
  ".vimrc": ["vim,airline", '"', ["set number\ncolorscheme desert", "syntax on"]],
  ".bashrc": ["fzf,lazygit,gitui", "#", ["case $- in\n  *i*) ;;\n  *) return;;\nesac\nalias l=ls"]],
};

const variables = { PATH: programs({ bash: "" }) };
const SEEDS = Array.from({ length: 60 }, (_, index) => index + 1);

/** Edits of a user's that do the same with and without the theme's lines. The text is in Latin-1, to keep every byte. */
function userEdit(text: string, comment: string, turn: number, kind: string): string {
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  if (kind === "change") return text.replace(/ mine \d+/, ` mine ${turn}`);
  if (kind === "prepend") return text.replace(/^(?:\xef\xbb\xbf)?/, `$&${comment} first ${turn}${end}`);
  return `${text}${/(?:^|\n)$/.test(text) ? "" : end}${comment} last ${turn}${end}`;
}

it.each(SEEDS)("loses nothing over applies, switches, a user's edits and an undo, with seed %i", async (seed) => {
  const { next, pick } = seeded(seed * 7919);
  // The twin has the user's edits and never sees the command.
  const [home, twin] = [folder(), folder()];
  const paths = Object.keys(CONFIGS).filter(() => next() < 0.4);
  if (paths.length === 0) paths.push(".vimrc");
  for (const path of paths) {
    const [, comment, texts] = CONFIGS[path];
    const lines = [`${comment} mine 0, café`, ...pick(texts).split("\n"), ...pick([[], [], [""], [`${comment} end`]])];
    const end = pick(["\n", "\n", "\r\n"]);
    const text = pick(["", "", "\ufeff"]) + lines.join(end) + pick([end, ""]);
    const bytes = Buffer.from(text, text.startsWith("\ufeff") ? "utf8" : pick(["utf8", "utf8", "latin1"]));
    const [isLink, mode] = [next() < 0.3, pick([0o644, 0o600])];
    for (const dir of [home, twin]) {
      writeFiles(dir, { [`dotfiles/${path}`]: "" });
      rmSync(join(dir, "dotfiles", path));
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      if (isLink) symlinkSync(`${"../".repeat(path.split("/").length - 1)}dotfiles/${path}`, join(dir, path));
      writeFileSync(join(dir, path), bytes, { mode });
    }
  }
  const to = paths.map((path) => CONFIGS[path][0]).join();
  const succeeds = async (flags) => {
    const { status, said } = await applyIn(home, { ...flags, variables });
    expect(status, said).toBe(0);
  };
  const configs = () =>
    paths.filter((path) => !/starship|mako/.test(path)).map((path) => readFileSync(join(home, path), "latin1"));

  await succeeds({ themes: SMALL_PAIR, to });
  for (let turn = 1; turn <= 6; turn++) {
    const step = pick(["switch", "apply", "change", "prepend", "append", "append", "undo and apply"]);
    const before = configs();
    if (step === "undo and apply") await succeeds({ undo: true });
    if (step === "switch") await succeeds({ mode: "toggle" });
    else if (step.endsWith("apply")) await succeeds({ themes: SMALL_PAIR, to });
    else {
      const path = pick(paths);
      for (const file of [home, twin].map((dir) => join(dir, path)))
        writeFileSync(file, userEdit(readFileSync(file, "latin1"), CONFIGS[path][1], turn, step), "latin1");
    }
    if (step === "switch" || step === "apply") expect(configs()).toEqual(before);
  }
  expect((await applyIn(home, { status: true, variables })).said).not.toMatch(/not wired|missing/);
  await succeeds({ undo: true });
  expect(everythingIn(home)).toEqual(everythingIn(twin));
});
