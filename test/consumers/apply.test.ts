import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { startPrograms } from "../../bench/running-programs.mjs";
import { everythingIn, programs } from "../support/apply.ts";
import { headless, linesWith, notify, showing, useWayland, useX, WAYLAND, X11 } from "../support/desktop.ts";
import { DARK, LIGHT } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, folder, read } from "../support/project.ts";
import { eventually } from "../support/running.ts";
import { bareEnvironment, onScreen, painted } from "../support/screen.ts";
import { pathWith, runIn } from "../support/tools.ts";

const apply = (env, ...args: string[]) =>
  execFileSync(process.execPath, [BIN, "apply", ...args], { env, encoding: "utf8" });

describeWith(
  ["current/alacritty", "kitty", "tmux", "fish", "current/nvim", "current/vim", "Xvfb"],
  "apply",
  (alacritty) => {
    it("themes running programs over the user's configs, and a toggle changes them all and touches no config", async () => {
      const files = {
        ".config/kitty/kitty.conf": ["font_size 9", "background #123456"],
        ".config/alacritty/alacritty.toml": ['import = ["~/.config/alacritty/old.toml"]', "[font]", "size = 9"],
        ".config/alacritty/old.toml": ["[colors.primary]", 'background = "#123456"'],
        ".tmux.conf": ["set -g status-style bg=#123456"],
        ".config/nvim/init.lua": ["vim.o.number = true", 'vim.cmd("colorscheme desert")'],
        ".vimrc": ["vim9script", "set number", "colorscheme desert"],
        ".config/fish/config.fish": ["set -g fish_color_normal 123456"],
        // Without it, fish starts to read every man page.
        ".local/share/fish/generated_completions/none": "",
      };
      const [home, path] = [folder(files), `${dirname(alacritty)}:${process.env.PATH}`];
      apply({ HOME: home, PATH: path }, "keel", "--yes", "--to", "kitty,alacritty,tmux,lua,vim,fish");
      const configs = () => Object.keys(files).map((file) => read(home, file));
      const [wired, { variables, shown, stop }] = [configs(), await startPrograms(home, path)];
      onTestFinished(stop);
      for (const [turn, { terminal, groups, statusline, ui }] of [DARK, LIGHT, DARK].entries()) {
        if (turn > 0) expect(apply(variables, "--mode", "toggle").match(/reloaded|follows by itself/g)).toHaveLength(6);
        const [window, editor] = [terminal.background.hex, groups.Normal.bg.hex];
        const expected = {
          kitty: window,
          Alacritty: window,
          tmux: statusline.normal.c.bg.hex,
          Neovim: editor,
          Vim: editor,
          fish: ui.foreground.hex,
        };
        for (const [name, color] of Object.entries(expected))
          await eventually(() => expect(shown[name](), name).toBe(color));
      }
      expect(configs()).toEqual(wired);
    });
  },
);

const TOOLS = ["bat", "delta", "fzf", "starship", "git"].map((name) => `tools-current/${name}`);

describeWith([...TOOLS, "editor-ports/hx", "bash", "tmux"], "apply, with no --to", (...paths) => {
  it("themes the tools that it finds, in a home with a space in its path, and leaves nothing behind", async () => {
    const home = join(
      folder({
        "a b/.bashrc": ["export FZF_DEFAULT_OPTS=--reverse"],
        "a b/.gitconfig": ["[user]", "\tname = A"],
        "a b/my config/bat/config": ["--theme=ansi"],
        "a b/my config/helix/config.toml": ['theme = "base16_default"', "[editor]", "true-color = true"],
        "a b/.config/starship.toml": ['format = "[prompt](red)"'],
        "a b/code.py": ['print("text")'],
      }),
      "a b",
    );
    const found = programs({});
    for (const path of paths.slice(0, -1)) symlinkSync(path, join(found, basename(path)));
    const [original, xdg] = [everythingIn(home), { XDG_CONFIG_HOME: `${home}/my config` }];
    const own = bareEnvironment(home, { ...xdg, PATH: found });
    expect(apply(own, "keel-light", "--yes").match(/(?<=^ {2})\w+/gm)).toEqual([
      "Starship",
      "fzf",
      "bat",
      "delta",
      "Helix",
    ]);

    // What the tools themselves keep goes elsewhere.
    const env = { ...xdg, PATH: `${found}:${process.env.PATH}`, STARSHIP_CACHE: folder() };
    const run = (line: string) =>
      spawnSync("bash", ["-c", line], { cwd: home, env: bareEnvironment(home, env), encoding: "utf8" }).stdout;
    const { groups, terminal, ui } = LIGHT;
    expect(painted(run("bat --color=always code.py")).at("text").fg).toBe(groups.String.fg.hex);
    expect(painted(run("starship prompt")).at("prompt").fg).toBe(ui.red.hex);
    expect(run("delta --show-config")).toContain(ui.addedBackground.hex);
    await onScreen({ command: "bash -c '. ~/.bashrc; echo item | fzf'", home, env }, async (screen) =>
      expect((await screen.showing("item")).colors).toContain(ui.selection.hex),
    );
    await onScreen({ command: "hx code.py", home, env: { ...env, XDG_CACHE_HOME: folder() } }, async (screen) =>
      expect((await screen.showing("print")).colors).toContain(terminal.background.hex),
    );

    apply(own, "--undo");
    expect(everythingIn(home)).toEqual(original);
  });
});

/** A home with a user's configs, in which Keel was applied to some targets and then switched to light. */
function switched(files, to: string, program: string) {
  const home = folder(files);
  for (const args of [
    ["keel", "--yes", "--to", to],
    ["--mode", "light"],
  ])
    apply(bareEnvironment(home, pathWith(program)), ...args);
  return home;
}

describeWith(
  ["zellij/zellij", "btop", "tools-current/lazygit", "tmux", "git"],
  "after apply and a switch",
  (zellij, btop, lazygit) => {
    it("Zellij shows the theme in place of the user's", async () => {
      const home = switched(
        { ".config/zellij/config.kdl": ['theme "nord"', "show_startup_tips false", "show_release_notes false"] },
        "zellij",
        zellij,
      );
      const env = { ZELLIJ_SOCKET_DIR: `${home}/sockets`, TMPDIR: home, SHELL: "/bin/sh" };
      onTestFinished(() => void runIn(home, [zellij, "kill-session", "test"], env));
      const screen = await onScreen({ command: `${zellij} --session test`, home, env }, ({ showing }) =>
        showing("Pane #1"),
      );
      expect(screen.at("Pane #1").fg).toBe(LIGHT.ui.accent.hex);
    });

    it("btop shows it, and an undo finds the key in the config that btop wrote anew", async () => {
      const config = ".config/btop/btop.conf";
      const home = switched({ [config]: ['color_theme = "nord"', 'shown_boxes = "mem"'] }, "btop", btop);
      await onScreen({ command: `${btop}; echo ended`, home }, async ({ showing, press }) => {
        expect((await showing("Total", "Free")).at("Total").bg).toBe(LIGHT.ui.background.hex);
        press("q");
        await showing("ended");
      });
      apply(bareEnvironment(home), "--undo");
      expect(read(home, config)).toMatch(/^#\? Config file for btop.*\ncolor_theme = "nord"\n/s);
    });

    it("lazygit shows it", async () => {
      const quiet = ["disableStartupPopups: true", "update: { method: never }"];
      const home = switched({ ".config/lazygit/config.yml": quiet, "repo/file": "" }, "lazygit", lazygit);
      const launch = { command: "cd repo; git init -q; . ~/.bashrc; lazygit", home, env: pathWith(lazygit) };
      expect((await onScreen(launch, ({ showing }) => showing("Stage:"))).at("Stage:").fg).toBe(LIGHT.ui.accent.hex);
    });
  },
);

describeWith(
  [...WAYLAND, ...X11, "mako", "notify-send", "rofi", "i3"],
  "on the desktop, after apply and a switch",
  (sway) => {
    const [wayland, x] = [useWayland(), useX()];
    const { ui } = LIGHT;

    it("mako and rofi show the theme", async () => {
      const files = {
        ".config/mako/config": ["background-color=#654321", "", "[mode=away]", "invisible=1"],
        ".config/rofi/config.rasi": ["configuration { show-icons: false; }"],
      };
      const home = switched(files, "mako,rofi", process.execPath);
      const said = [
        await showing(wayland, home, ["mako"], [ui.surface, ui.accent, ui.error], { next: () => notify(wayland) }),
        await showing(x, home, ["rofi", "-dmenu"], [ui.background, ui.menuSelection], { input: "one\ntwo\n" }),
      ];
      expect(linesWith(/pars/i, said.join("\n"))).toEqual([]);
    });

    it("sway and i3 take their configs", () => {
      const config = ["# i3 config file (v4)", "font pango:monospace 9"];
      const home = switched({ ".config/sway/config": config, ".config/i3/config": config }, "sway,i3", sway);
      expect(runIn(home, [sway, "--validate"], headless(folder())).stderr).not.toMatch(/Error on line/);
      expect(runIn(home, ["i3", "-C"])).toMatchObject({ status: 0, stdout: expect.not.stringContaining("ERROR") });
    });
  },
);
