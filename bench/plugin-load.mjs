// How long `:colorscheme` takes in a fresh Neovim, for a theme built by neovimPlugin() and for what it is compared with.
// Each round times every form once, so that a ratio is between two runs on an equally busy machine.
// On a very busy one, --cpu counts processor time in place of time on the clock.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const USAGE =
  "node bench/plugin-load.mjs THEME [--nightfox DIR] [--catppuccin DIR] [--nvim PROGRAM] [--rounds N] [--cpu]";
const LIMIT = 0.65;
const REPOSITORY = fileURLToPath(new URL("..", import.meta.url));
const NEWEST_NEOVIM = join(REPOSITORY, ".ci/apps/current/bin/nvim");

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" };
  try {
    const options = {
      nightfox: text,
      catppuccin: text,
      nvim: text,
      cpu: { type: "boolean" },
      rounds: { ...text, default: "51" },
    };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length !== 1 || !/^[1-9]\d*$/.test(values.rounds)) stop(`Usage: ${USAGE}`);
    return { nvim: existsSync(NEWEST_NEOVIM) ? NEWEST_NEOVIM : "nvim", ...values, theme: resolve(positionals[0]) };
  } catch (error) {
    return stop(`${error.message}\nUsage: ${USAGE}`);
  }
}

const flags = readArguments();
const dir = mkdtempSync(join(tmpdir(), "themewright-bench-"));
process.on("exit", () => rmSync(dir, { recursive: true, force: true }));

function write(path, text) {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), text);
}

function call(program, args) {
  // The other themes keep their caches in the temporary folder too.
  const homes = Object.fromEntries(["CACHE", "CONFIG", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, dir]));
  const result = spawnSync(program, args, { cwd: dir, env: { ...process.env, ...homes }, encoding: "utf8", input: "" });
  if (result.status !== 0) stop(`${program} failed: ${result.error?.message ?? result.stderr}`);
  return result.stdout;
}

function runLua(code) {
  write(
    "run.lua",
    `local ok, why = pcall(function() ${code} end) if not ok then io.stderr:write(why) vim.cmd("cq") end`,
  );
  return call(flags.nvim, ["--clean", "--headless", "-n", "-c", "luafile run.lua", "-c", "qall!"]);
}

/** A colourscheme that runs a file of `toLua()` entries as cached bytecode. Returns the number of groups. */
function compile(form, { name, background, ansi }) {
  const entries = readFileSync(join(dir, `${form}.txt`), "utf8").matchAll(/^(?:\["(.+?)"\]|(\w+)) = (.*),$/gm);
  const calls = [...entries].map(([, quoted, bare, table]) => `set(0, "${quoted ?? bare}", ${table})`);
  const chunk = [
    // Like the plugin, Nightfox and Catppuccin, it does not clear an editor that has just started.
    'if vim.g.colors_name then vim.cmd("hi clear") end',
    `vim.o.background = "${background}" vim.g.colors_name = "${name}"`,
    ...ansi.map((color, index) => `vim.g.terminal_color_${index} = "${color}"`),
    "local set = vim.api.nvim_set_hl",
    ...calls,
  ];
  write("chunk.lua", chunk.join("\n"));
  runLua(
    `local file = io.open("${form}.luac", "wb") file:write(string.dump(loadfile("chunk.lua"), true)) file:close()`,
  );
  write(`${form}/colors/${name}.lua`, `assert(loadfile("${form}.luac"))()`);
  return calls.length;
}

/** Builds each form of the theme into a folder of its own. */
function build() {
  write(
    "themewright.config.mjs",
    `import { branch, neovimPlugin, overwrite, run, toLua, vimColorscheme } from "themewright";
    export default [run(${JSON.stringify(flags.theme)},
      branch(neovimPlugin(), overwrite("plugin")),
      branch(vimColorscheme(), overwrite("plain/colors/{name}.vim")),
      branch(toLua(), overwrite("bytecode.txt")),
      branch(toLua({ cterm: false }), overwrite("true-colour.txt")),
      ({ name, background, terminal }) => JSON.stringify({ name, background, ansi: terminal.ansi }),
      overwrite("theme.json"))];`,
  );
  call(process.execPath, [join(REPOSITORY, "bin/themewright.cjs"), "build"]);
  const theme = JSON.parse(readFileSync(join(dir, "theme.json"), "utf8"));
  compile("true-colour", theme);
  write("empty/colors/empty.vim", "let g:colors_name = 'empty'");
  return { name: theme.name, groups: compile("bytecode", theme) };
}

function milliseconds({ runtime, scheme, setup = "" }) {
  const output = runLua(`
    vim.opt.runtimepath:prepend(${JSON.stringify(resolve(dir, runtime))})
    -- The first search after that change rebuilds the search path, which is no part of any colourscheme.
    vim.api.nvim_get_runtime_file("no-such-file", false)
    vim.o.termguicolors = true
    local clock = ${flags.cpu ? "function() return os.clock() * 1e9 end" : "(vim.uv or vim.loop).hrtime"}
    local start = clock()
    ${setup}
    vim.cmd("colorscheme ${scheme}")
    io.stdout:write((clock() - start) / 1e6)`);
  return Number(output);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const { name, groups } = build();
const setup = (module, option) => `require("${module}").setup({ ${option} })`;
const [nightfox, catppuccin] = [flags.nightfox, flags.catppuccin].map((path) => path && resolve(path));
const plugin = { label: "neovimPlugin()", runtime: "plugin", scheme: name };
const configured = { ...plugin, label: "  with setup()", setup: setup(name, "transparent = true") };
const bytecode = { label: "cached nvim_set_hl bytecode", runtime: "bytecode", scheme: name };
const forms = [
  plugin,
  configured,
  bytecode,
  { label: "  without the 256 colours", runtime: "true-colour", scheme: name },
  { label: "vimColorscheme()", runtime: "plain", scheme: name },
  nightfox && { label: "Nightfox", runtime: nightfox, scheme: "nightfox" },
  nightfox && {
    ...{ label: "  with setup()", runtime: nightfox, scheme: "nightfox", against: 1 },
    setup: setup("nightfox", "options = { transparent = true, compile_path = 'nightfox-setup' }"),
  },
  catppuccin && { label: "Catppuccin", runtime: catppuccin, scheme: "catppuccin-mocha" },
  { label: "an empty colourscheme", runtime: "empty", scheme: "empty" },
].filter(Boolean);

// The first load fills the caches of those that have one.
for (const form of forms) milliseconds(form);
const times = forms.map(() => []);
for (let round = 0; round < Number(flags.rounds); round++) {
  for (let turn = 0; turn < forms.length; turn++) {
    const index = (round + turn) % forms.length;
    times[index].push(milliseconds(forms[index]));
  }
}

const ratioTo = (index) => median(times[index].map((time, round) => times[forms[index].against ?? 0][round] / time));
console.log(`${name}: ${groups} groups, ${call(flags.nvim, ["--version"]).split("\n")[0]}, ${flags.rounds} rounds\n`);
console.log(`${"".padEnd(30)}median ms  least ms  plugin / this`);
for (const [index, { label }] of forms.entries()) {
  const cells = [median(times[index]), Math.min(...times[index]), ...(index > 1 ? [ratioTo(index)] : [])];
  console.log(label.padEnd(29) + cells.map((cell, column) => cell.toFixed(2).padStart(column < 2 ? 10 : 15)).join(""));
}
const ratio = ratioTo(forms.indexOf(bytecode));
console.log(`\nThe plugin takes ${ratio.toFixed(2)} of the bytecode's time; the limit is ${LIMIT}.`);
process.exitCode = ratio <= LIMIT ? 0 : 1;
