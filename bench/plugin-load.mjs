// How long a generated plugin takes to load in a fresh Neovim, `setup()` included, beside Nightfox with like options.
// Each round times every form once, so that a ratio is between two runs on an equally busy machine.
// On a very busy one, --cpu counts processor time in place of time on the clock.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const USAGE = "node bench/plugin-load.mjs [THEME] [--nightfox DIR] [--nvim PROGRAM] [--rounds N] [--cpu]";
const REPOSITORY = fileURLToPath(new URL("..", import.meta.url));
const NEWEST_NEOVIM = join(REPOSITORY, ".ci/apps/current/bin/nvim");

// biome-ignore format: one list
const PLUGINS = [
  "telescope.nvim", "gitsigns.nvim", "nvim-cmp", "neo-tree.nvim", "which-key.nvim", "indent-blankline.nvim", "lazy.nvim",
  "mason.nvim", "nvim-notify", "noice.nvim", "trouble.nvim", "flash.nvim", "bufferline.nvim", "nvim-treesitter-context",
  "vim-illuminate", "nvim-navic", "diffview.nvim", "nvim-dap-ui", "rainbow-delimiters.nvim", "vim-fugitive",
];

const CASES = [
  { label: "no setup(), no plugins installed", limit: 0.6 },
  { label: "20 common plugins installed", limit: 1, plugins: true },
  {
    label: "transparent, a style, a module off, an override",
    limit: 1,
    ours: `transparent = true, styles = { keywords = "bold" }, modules = { telescope = false },
      overrides = { Title = { fg = "#ff8800" } }`,
    nightfox: `options = { transparent = true, styles = { keywords = "bold" }, modules = { telescope = false } },
      groups = { all = { Title = { fg = "#ff8800" } } }`,
  },
  {
    label: "a palette override",
    limit: 2,
    ours: 'palette = { bg = "#000000" }',
    nightfox: 'palettes = { all = { bg1 = "#000000" } }',
  },
];

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" };
  try {
    const options = { nightfox: text, nvim: text, cpu: { type: "boolean" }, rounds: { ...text, default: "51" } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length > 1 || !/^[1-9]\d*$/.test(values.rounds)) stop(`Usage: ${USAGE}`);
    const theme = resolve(positionals[0] ?? join(REPOSITORY, "themes/keel/dark.ts"));
    return { nvim: existsSync(NEWEST_NEOVIM) ? NEWEST_NEOVIM : "nvim", ...values, theme };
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

/** Each form has a home of its own, so that Nightfox's cache is always the one for its options. */
function call(program, args, home = "home") {
  const homes = ["CACHE", "CONFIG", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, join(dir, home, kind)]);
  const env = { ...process.env, ...Object.fromEntries(homes) };
  const result = spawnSync(program, args, { cwd: dir, env, encoding: "utf8", input: "" });
  if (result.status !== 0) stop(`${program} failed: ${result.error?.message ?? result.stderr}`);
  return result.stdout;
}

function build() {
  write(
    "themewright.config.mjs",
    `import { branch, neovimPlugin, overwrite, run } from "themewright";
    export default [run(${JSON.stringify(flags.theme)},
      branch(neovimPlugin(), overwrite("plugin")), ({ name }) => name, overwrite("name.txt"))];`,
  );
  call(process.execPath, [join(REPOSITORY, "bin/themewright.cjs"), "build"]);
  return readFileSync(join(dir, "name.txt"), "utf8").trim();
}

/** A user's init.lua. It prints the time of the colourscheme's lines, and then of what it put off until a first file. */
function formOf(home, folder, name, options, hasPlugins) {
  for (const plugin of hasPlugins ? PLUGINS : [])
    write(`${home}/DATA/nvim/site/pack/bench/start/${plugin}/lua/.keep`, "");
  write(
    `${home}/CONFIG/nvim/init.lua`,
    `vim.opt.runtimepath:prepend(${JSON.stringify(resolve(dir, folder))})
    -- The first search after that change rebuilds the search path, which is no part of any colourscheme.
    vim.api.nvim_get_runtime_file("no-such-file", false)
    vim.o.termguicolors = true
    local clock = ${flags.cpu ? "function() return os.clock() * 1e9 end" : "(vim.uv or vim.loop).hrtime"}
    local function time(job)
      local start = clock()
      job()
      io.stdout:write((clock() - start) / 1e6, " ")
    end
    time(function()
      ${options ? `require("${name}").setup({ ${options} })` : ""}
      vim.cmd("colorscheme ${name}")
    end)
    time(function()
      vim.cmd("doautocmd <nomodeline> VimEnter | doautocmd <nomodeline> FileType css")
    end)
    os.exit(vim.g.colors_name == "${name}" and 0 or 1)`,
  );
  return () => call(flags.nvim, ["--headless", "-n", "-i", "NONE", "-c", "cquit"], home).trim().split(" ").map(Number);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const name = build();
const forms = CASES.flatMap((one, at) => [
  formOf(`ours-${at}`, "plugin", name, one.ours, one.plugins),
  ...(flags.nightfox ? [formOf(`nightfox-${at}`, resolve(flags.nightfox), "nightfox", one.nightfox, one.plugins)] : []),
]);

// The first load fills Nightfox's cache.
for (const form of forms) form();
const times = forms.map(() => []);
for (let round = 0; round < Number(flags.rounds); round++) {
  for (let turn = 0; turn < forms.length; turn++) {
    const index = (round + turn) % forms.length;
    times[index].push(forms[index]());
  }
}

console.log(`${name}, ${call(flags.nvim, ["--version"]).split("\n")[0]}, medians of ${flags.rounds} rounds\n`);
const row = (label, cells) => console.log(label.padEnd(48) + cells.map((cell) => cell.padStart(14)).join(""));
row("", ["ms", ...(flags.nightfox ? ["Nightfox ms", "share", "limit", "with a file"] : [])]);
for (const [at, { label, limit }] of CASES.entries()) {
  const [ours, theirs] = flags.nightfox ? times.slice(2 * at) : [times[at]];
  const shareOf = (sum) => median(ours.map((time, round) => sum(time) / sum(theirs[round])));
  const cells = [ours, theirs].filter(Boolean).map((all) => median(all.map(([load]) => load)));
  if (theirs)
    cells.push(
      shareOf(([load]) => load),
      limit,
      shareOf(([load, later]) => load + later),
    );
  row(
    label,
    cells.map((cell) => cell.toFixed(2)),
  );
  if (theirs && cells[2] > limit) process.exitCode = 1;
}
