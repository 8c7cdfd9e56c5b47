import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, linkSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { TARGETS } from "../../transforms/registry.ts";
import { applyIn, everythingIn, programs, SMALL_PAIR } from "../support/apply.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { onScreen } from "../support/screen.ts";
import { stop } from "../support/terminals.ts";

const themes = SMALL_PAIR;
const [KITTY, ALACRITTY, HELIX] = ["kitty/kitty.conf", "alacritty/alacritty.toml", "helix/config.toml"].map(
  (path) => `.config/${path}`,
);
const RECORD = ".local/state/themewright/apply.json";

/** The real command, with no variable of this machine's. */
const command = (home: string, args: string[], env = {}) =>
  themewright(home, ["apply", ...args], {
    ...Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined])),
    HOME: home,
    ...env,
  });

const edit = (home: string, path: string, from: string | RegExp, to: string) =>
  writeFiles(home, { [path]: read(home, path).replace(from, to) });

describe("every target", () => {
  const shells = { PATH: programs({ bash: "", zsh: "", fish: "", qt5ct: "", qt6ct: "", bat: "" }) };
  const files = { ".config/hypr/hyprland.conf": ["monitor = ,preferred,auto,1"] };

  it.each(TARGETS)("$name is applied, switched and undone by its description alone", async ({ name, installation }) => {
    const home = folder(files);
    const [original, variables] = [everythingIn(home), shells];
    expect(await applyIn(home, { themes, to: name, variables })).toMatchObject({ status: 0 });
    const { halves, configs } = JSON.parse(read(home, RECORD)).apps[name];
    const isElsewhere = JSON.stringify(installation.configs ?? "").includes("$LOCALAPPDATA");
    expect(configs.length > 0).toBe(Boolean(installation.configs?.length) && !isElsewhere);
    const dark = tree(home);
    expect(configs.map(({ path }) => read("/", path)).join()).not.toMatch(/\{(?:name|file|folder|\w+File|theme)\}/);
    expect((await applyIn(home, { status: true, variables })).said).not.toMatch(/not wired|missing/);

    const { status, said } = await applyIn(home, { mode: "toggle", variables });
    expect([status, said.includes("changes too")]).toEqual([0, Boolean(halves.light.pasted)]);
    const changed = Object.entries(tree(home)).flatMap(([path, text]) =>
      text === dark[path] || path === RECORD ? [] : join(home, path),
    );
    const pastedInto = halves.light.pasted ? configs.map(({ path }) => path) : [];
    expect(changed.length).toBeGreaterThan(0);
    expect([...Object.keys(halves.light.files), ...pastedInto]).toEqual(expect.arrayContaining(changed));

    expect(await applyIn(home, { undo: true, variables })).toMatchObject({ status: 0 });
    expect(everythingIn(home)).toEqual(original);
  });
});

describe("the command", () => {
  it("takes the programs on the PATH, and away from a terminal shows the diff and writes nothing without --yes", () => {
    const home = folder({ [KITTY]: ["font_size 9"] });
    const [original, env] = [everythingIn(home), { PATH: programs({ kitty: "" }) }];
    expect(command(home, ["keel"], env)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(" font_size 9\n+# >>> themewright kitty >>>\n+include themes/themewright.conf\n"),
      stderr: expect.stringContaining("Add --yes"),
    });
    expect(command(home, ["keel", "--dry-run"], env).stdout).toContain(
      "would write ~/.config/kitty/themes/themewright.conf",
    );
    expect(everythingIn(home)).toEqual(original);
    expect(command(home, ["keel", "--yes"], env).stdout).toMatch(/^Applied keel-dark.\n {2}kitty .*\n$/);
    // The config is wired, so there is nothing to ask.
    expect(command(home, ["keel-high-contrast"], env).status).toBe(0);
    expect(read(home, ".config/kitty/themes/themewright.conf")).toMatch(/^background +#03090c/m);
  });

  it("switches a pair whose sources have gone, also when asked twice at once", async () => {
    const home = folder({
      "a.conf": ["background #101010", "foreground #e0e0e0"],
      "b.conf": ["background #fafafa", "foreground #202020"],
    });
    expect(command(home, ["a.conf", "--light", "b.conf", "--to", "kitty,nvim", "--mode", "light", "-y"]).status).toBe(
      0,
    );
    for (const name of ["a.conf", "b.conf"]) rmSync(join(home, name));
    const toggle = () =>
      once(
        spawn(process.execPath, [BIN, "apply", "--mode", "toggle"], { env: { HOME: home }, stdio: "ignore" }),
        "exit",
      );
    expect((await Promise.all([toggle(), toggle(), toggle()])).map(([status]) => status)).toEqual([0, 0, 0]);
    expect(read(home, ".config/kitty/themes/themewright.conf")).toMatch(/^background +#101010/m);
  });

  it.each([
    [[], "apply needs a theme."],
    [["keel-drak"], 'Did you mean "keel-dark"?'],
    [["keel"], "No program that takes a theme is on the PATH."],
    [["keel-light", "--light", "keel-dark"], "was given keel-light (light), keel-dark (dark)"],
    [["keel-dark", "--mode", "light"], "keel-dark is dark, so it has no light mode."],
    [["--mode", "toggle"], "No dark and light pair is applied."],
    [["keel", "--undo"], "--undo takes no theme."],
  ])("refuses %j", (args, message) => {
    const home = folder();
    expect(command(home, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(everythingIn(home)).toEqual({});
  });

  it.each([
    ['{ "format": 2 }', "The record has format 2"],
    ['{ "format": 1, "apps"', "is damaged"],
  ])("touches nothing under the record %s", async (text, message) => {
    const home = folder({ [RECORD]: text });
    await expect(applyIn(home, { undo: true })).rejects.toThrow(message);
    expect(tree(home)).toEqual({ [RECORD]: text });
  });
});

describeWith("tmux", "on a terminal, the command", () => {
  it("asks before it edits, and recolours a foot that it runs in", async () => {
    const home = folder();
    const line = `TERM=foot '${process.execPath}' '${BIN}' apply keel --to foot`;
    await onScreen({ command: `${line}; echo first ended; ${line}`, home, rows: 500, record: true }, async (screen) => {
      await screen.showing("+include=~/.config/foot/themes/themewright.ini", "Change 1 config?");
      screen.press("Enter");
      await screen.showing(/first ended.*Change 1 config/s);
      expect(everythingIn(home)).toEqual({});
      screen.press("y", "Enter");
      expect(await screen.written("recoloured")).toContain("\x1b]11;rgb:10/1c/22\x1b\\");
    });
  });
});

describe("a config", () => {
  const THEME = "~/.config/alacritty/themewright.toml";

  it.each([
    ['[general]\nimport = ["a"]\n', { general: { import: ["a", THEME] } }],
    ['import = [\n  "a",\n]\n', { import: ["a", THEME] }],
    [
      "general.ipc_socket = true\n[font]\nsize = 9\n",
      { general: { ipc_socket: true, import: [THEME] }, font: { size: 9 } },
    ],
  ])("of Alacritty's gets the theme in its one import list: %j", async (text, expected) => {
    const home = folder({ [ALACRITTY]: text });
    await applyIn(home, { themes, to: "alacritty" });
    expect(parseToml(read(home, ALACRITTY))).toEqual(expected);
  });

  it.each(["import:\n  - a\nfont:\n  size: 9\n", "import: [a]\n"])(
    "of an old Alacritty's is YAML: %j",
    async (text) => {
      const home = folder({ ".alacritty.yml": text });
      await applyIn(home, {
        themes,
        to: "alacritty",
        variables: { PATH: programs({ alacritty: "echo alacritty 0.11.0" }) },
      });
      expect(parseYaml(read(home, ".alacritty.yml")).import).toEqual(["a", "~/.config/alacritty/themewright.yml"]);
      await applyIn(home, { undo: true });
      expect(tree(home)).toEqual({ ".alacritty.yml": text });
    },
  );

  it("is found by the XDG variables, and Vim's theme goes beside the vimrc that is in use", async () => {
    const home = folder({ "my config/vim/unused": "", ".vimrc": "", "my config/tmux/tmux.conf": "" });
    const variables = { XDG_CONFIG_HOME: `${home}/my config`, XDG_STATE_HOME: `${home}/state` };
    await applyIn(home, { themes, to: "vim,tmux", variables });
    expect(Object.keys(tree(home))).toEqual(
      expect.arrayContaining([".vim/colors/themewright.vim", "state/themewright/apply.json"]),
    );
    expect(read(home, "my config/tmux/tmux.conf")).toContain(
      `source-file '${home}/my config/tmux/themes/themewright.conf'`,
    );
  });

  const readOnly = (home) => chmodSync(join(home, KITTY), 0o444);
  const inNix = (home) => {
    mkdirSync(join(home, ".config/kitty"), { recursive: true });
    symlinkSync(join(home, "nix/store/abc/kitty.conf"), join(home, KITTY));
  };
  const INCLUDE = "include themes/themewright.conf";
  it.each([
    ["is read-only", "kitty", { [KITTY]: "a b\n" }, readOnly, INCLUDE],
    ["is managed by Nix", "kitty", { "nix/store/abc/kitty.conf": "a b\n" }, inNix, INCLUDE],
    [
      "has another hard link",
      "kitty",
      { [KITTY]: "a b\n" },
      (home) => linkSync(join(home, KITTY), join(home, "copy")),
      INCLUDE,
    ],
    [
      "has no line `return config`",
      "wezterm",
      { ".wezterm.lua": "return configure({})\n" },
      undefined,
      "config.color_scheme =",
    ],
    ["would hide your", "alacritty", { ".alacritty.yml": "font: {}\n" }, undefined, "import = ["],
    ["would not parse", "helix", { [HELIX]: '[theme]\ndark = "a"\n' }, undefined, 'theme = "themewright"'],
    ["below this line is read", "lua", { ".config/nvim/init.lua": "return {\n}\n" }, undefined, "vim.cmd("],
    ["is in UTF-32", "kitty", { [KITTY]: Buffer.from([0xff, 0xfe, 0, 0]) }, undefined, INCLUDE],
    ["ends in a backslash", "tmux", { ".tmux.conf": "set -g a \\\n" }, undefined, "source-file ~/"],
  ])("is left alone, with the line to add, if it says that it %s", async (reason, to, files, change, line) => {
    const home = folder(files);
    change?.(home);
    const original = everythingIn(home);
    const { status, said } = await applyIn(home, { themes, to });
    expect([status, said]).toEqual([1, expect.stringContaining(reason)]);
    expect(said).toContain(`      ${line}`);
    expect(everythingIn(home)).toMatchObject(original);
    await applyIn(home, { undo: true });
    expect(everythingIn(home)).toEqual(original);
  });

  it.each(["sway", "tmux", "rofi", "emacs"])("of %s is left alone if the theme's path could be code", async (to) => {
    const files = {
      "$(a)/sway/config": "",
      "$(a)/tmux/tmux.conf": "",
      "$(a)/rofi/config.rasi": "",
      "$(a)/emacs/init.el": "",
    };
    const home = folder(files);
    const { status, said } = await applyIn(home, { themes, to, variables: { XDG_CONFIG_HOME: `${home}/$(a)` } });
    expect([status, said]).toEqual([1, expect.stringContaining('path has a "$", which would need quoting')]);
    expect(tree(home)).toMatchObject(files);
  });

  it("that is read-only counts as wired once the user has added the line, which an undo then points to", async () => {
    const home = folder({ [KITTY]: [INCLUDE] });
    readOnly(home);
    expect((await applyIn(home, { themes, to: "kitty" })).status).toBe(0);
    expect((await applyIn(home, { undo: true })).said).toContain("~/.config/kitty/kitty.conf:1 still names the theme");
  });

  it("keeps what overrules the theme, which is reported with its file and line", async () => {
    const files = {
      [ALACRITTY]: ["# [colors]", "[colors.primary]", 'background = "#000000"'],
      ".config/kitty/dark-theme.auto.conf": "",
    };
    const home = folder({ ...files, [KITTY]: ["background #000000"] });
    expect((await applyIn(home, { themes, to: "alacritty,kitty" })).said).toContain("alacritty.toml:2 overrules");
    edit(home, KITTY, /$/, "foreground #ffffff\n");
    const { status, said } = await applyIn(home, { status: true });
    expect([status, said.match(/\S+(?= overrules)/g)]).toEqual([
      1,
      ["~/.config/alacritty/alacritty.toml:2", "~/.config/kitty/kitty.conf:5", "~/.config/kitty/dark-theme.auto.conf"],
    ]);
  });

  it("that came wired from another machine is taken over, not wired twice", async () => {
    const files = { [HELIX]: 'theme = "a"\n', ".config/starship.toml": 'palette = "b"\n' };
    const [first, second] = [folder(files), folder()];
    await applyIn(first, { themes, to: "helix,starship" });
    writeFiles(second, Object.fromEntries(Object.keys(files).map((path) => [path, read(first, path)])));
    expect((await applyIn(second, { themes, to: "helix,starship", mode: "light" })).status).toBe(0);
    await applyIn(second, { undo: true });
    expect(tree(second)).toEqual(files);
  });
});

describe("an undo", () => {
  it.each([
    ["a line in the block", "kitty", KITTY, "a b\n", "\ninclude", "\nc d\ninclude", "a b\nc d\n"],
    ["a lost marker", "kitty", KITTY, "a b\n", /# <<<.*/, "c d", "a b\nc d\n"],
    ["another value", "helix", HELIX, 'theme = "a"\n', '"themewright"', '"b"', '# theme = "a"\ntheme = "b"\n'],
    [
      "a key under its heading",
      "alacritty",
      ALACRITTY,
      "[font]\n",
      /$/,
      "ipc_socket = true\n",
      "[font]\n[general]\nipc_socket = true\n",
    ],
    ["an item in its list", "alacritty", ALACRITTY, "[general]\n", '"]', '", "b"]', '[general]\nimport = [ "b"]\n'],
    ["a formatter's quotes", "lua", ".config/nvim/init.lua", "a()\n", /\("(.*)"\)/, " '$1'", "a()\n"],
    ["a config written anew", "zellij", ".config/zellij/config.kdl", 'theme "a"\n', /\/\/.*\n/g, "", 'theme "a"\n'],
    [
      "JSON written anew",
      "micro",
      ".config/micro/settings.json",
      '{"a": 1}',
      /.*/s,
      '{"a": 2, "colorscheme": "themewright"}',
      '{"a": 2}',
    ],
    ["a line in a config that it made", "kitty", KITTY, undefined, /$/, "a b\n", "a b\n"],
  ])("copes with %s", async (_, to, path, text, from, replacement, expected) => {
    const home = folder(text ? { [path]: text } : {});
    await applyIn(home, { themes, to });
    edit(home, path, from, replacement);
    await applyIn(home, { undo: true });
    expect(tree(home)).toEqual({ [path]: expected });
  });

  it("keeps, as apply and a switch do, a theme file that is the user's or that the user has changed", async () => {
    const [own, changed] = [".config/eza/theme.yml", ".config/kitty/themes/themewright.conf"];
    const home = folder({ [own]: "mine" });
    expect(await applyIn(home, { themes, to: "eza,kitty" })).toEqual({
      status: 1,
      said: expect.stringContaining("You already have a file here"),
    });
    writeFiles(home, { [changed]: "changed" });
    expect(await applyIn(home, { mode: "toggle" })).toEqual({
      status: 1,
      said: expect.stringContaining("has been changed"),
    });
    await applyIn(home, { undo: true });
    expect(tree(home)).toEqual({ [own]: "mine", [changed]: "changed" });
  });

  it("leaves the theme of a config that it cannot write, and finishes later", async () => {
    const home = folder({ [KITTY]: "a b\n" });
    await applyIn(home, { themes, to: "kitty,helix" });
    chmodSync(join(home, KITTY), 0o444);
    expect((await applyIn(home, { undo: true })).status).toBe(1);
    expect(Object.keys(tree(home))).toEqual([KITTY, ".config/kitty/themes/themewright.conf", RECORD]);
    chmodSync(join(home, KITTY), 0o644);
    await applyIn(home, { undo: true });
    expect(tree(home)).toEqual({ [KITTY]: "a b\n" });
  });
});

describe("reloading", () => {
  it("does not signal a process that only has the ID of a kitty that has gone", async () => {
    const other = spawn("cat");
    const { said } = await applyIn(folder(), { themes, to: "kitty", variables: { KITTY_PID: String(other.pid) } });
    await stop(other);
    expect([other.signalCode, said.includes("reloaded")]).toEqual(["SIGTERM", false]);
  });

  it.each([
    [{ TMUX: "named" }, true, true],
    [{ TMUX: "named" }, false, false],
    [{}, true, false],
  ])("with %j and reload %s, runs tmux: %s", async (named, reload, runs) => {
    const home = folder();
    const PATH = programs({ tmux: ': > "$HOME/ran"', "plasma-apply-colorscheme": ': > "$HOME/ran"' });
    await applyIn(home, { themes, to: "tmux,kde", reload, variables: { PATH, ...named } });
    expect(existsSync(join(home, "ran"))).toBe(runs);
  });
});
