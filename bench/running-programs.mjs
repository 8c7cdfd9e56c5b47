// kitty, Alacritty, tmux, Neovim, Vim and fish, running in a home, on a display and on a socket of their own.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs in a terminal, and each time that its `.ask` file is written, puts the terminal's background in a file. */
const TERMINAL_PROBE = String.raw`
let last;
const ask = () => process.stdout.write("\x1b]11;?\x1b\\");
process.stdin.setRawMode(true).on("data", (bytes) => {
  const color = /rgb:(..)\w*\/(..)\w*\/(..)/.exec(bytes)?.slice(1).join("");
  if (color && color !== last) require("node:fs").writeFileSync(process.argv[2], "#" + (last = color));
});
process.stdout.on("error", () => process.exit());
process.stdin.on("end", () => process.exit());
require("node:fs").watch(process.argv[2] + ".ask", ask);
`;

/** The same for either editor. */
const editorProbe = (name) => `
function! Report(timer)
  let color = synIDattr(hlID('Normal'), 'bg#', 'gui')
  if color !=# get(g:, 'last', '') | call writefile([color], '${name}.color') | let g:last = color | endif
endfunction
call timer_start(20, 'Report', {'repeat': -1})
`;

/**
 * Starts the programs of `path` in a home that has a theme applied. `variables` are those of a shell in that kitty and
 * that tmux. Each of `shown` gives what its program shows now: a background, or in fish the colour of plain text.
 */
export async function startPrograms(home, path) {
  const children = [];
  const variables = { HOME: home, PATH: path, LANG: "C.UTF-8", TERM: "xterm-256color" };
  const start = (program, args, stdout = "ignore") => {
    const child = spawn(program, args, { cwd: home, env: variables, stdio: ["pipe", stdout, "ignore"] });
    children.push(child);
    return child;
  };
  const socket = join(home, "tmux.socket");
  const tmux = (...args) =>
    execFileSync("tmux", ["-S", socket, ...args], { cwd: home, env: variables, encoding: "utf8" });
  const reported = (name) => {
    const file = join(home, `${name}.color`);
    return existsSync(file) ? readFileSync(file, "utf8").trim() : "";
  };
  const asked = (name) => {
    writeFileSync(join(home, `${name}.color.ask`), "?");
    return reported(name);
  };
  const stop = async () => {
    if (existsSync(socket)) tmux("kill-server");
    for (const child of children.toReversed())
      if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, "exit");
  };

  writeFileSync(join(home, "probe.cjs"), TERMINAL_PROBE);
  for (const name of ["nvim", "vim"]) writeFileSync(join(home, `${name}-probe.vim`), editorProbe(name));
  for (const name of ["kitty", "alacritty"]) asked(name);
  try {
    const display = start("Xvfb", ["-displayfd", "1", "-screen", "0", "640x480x24", "-nolisten", "tcp"], "pipe");
    variables.DISPLAY = `:${String(await once(display.stdout, "data")).trim()}`;
    const kitty = start("kitty", [process.execPath, "probe.cjs", "kitty.color"]);
    start("alacritty", ["-e", process.execPath, "probe.cjs", "alacritty.color"]);
    start("nvim", ["--headless", "-n", "-S", "nvim-probe.vim"]);
    tmux("new-session", "-d", "-s", "fish", "fish");
    tmux("new-session", "-d", "-s", "vim", "vim", "-n", "-S", "vim-probe.vim");
    const shown = {
      kitty: () => asked("kitty"),
      Alacritty: () => asked("alacritty"),
      tmux: () => /bg=(#\w+)/.exec(tmux("show", "-gv", "status-style"))?.[1],
      Neovim: () => reported("nvim"),
      Vim: () => reported("vim"),
      fish() {
        const color = reported("fish");
        tmux("send-keys", "-t", "fish", 'echo "#$fish_color_normal" >fish.color', "Enter");
        return color;
      },
    };
    return { variables: { ...variables, KITTY_PID: String(kitty.pid), TMUX: `${socket},0,0` }, shown, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
