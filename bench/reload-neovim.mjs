// The time from a change in the buffer to the new highlight under `themewright edit`, and memory over many changes.
// Usage: node bench/reload-neovim.mjs [RELOADS]. It needs a compiled dist/, `ps`, and Neovim 0.10 or later: $NVIM_PROGRAM,
// the one in .ci/apps/current, or `nvim` on PATH.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GROUPS, themeWith } from "./large-theme.mjs";

const reloads = Number(process.argv[2] ?? 500);
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const neovim = process.env.NVIM_PROGRAM ?? [inRepository(".ci/apps/current/bin/nvim")].find(existsSync) ?? "nvim";

/** Each change is timed up to a redraw, and then left until its lint and paint arrive, so that memory counts them. */
const script = `
local api, samples, annotated = vim.api, {}, false
local function await(check)
  if not vim.wait(60000, check, 1) then vim.cmd("cquit") end
end
local function megabytes(pid) return tonumber(vim.fn.system({ "ps", "-o", "rss=", "-p", tostring(pid) })) / 1024 end
api.nvim_create_autocmd("DiagnosticChanged", { callback = function() annotated = true end })
vim.o.termguicolors = true
await(function() return annotated end)
local job = vim.iter(api.nvim_list_chans()):find(function(channel) return channel.stream == "job" end)
for reload = 0, ${reloads - 1} do
  local color = 0xc8643c + reload % 100 * 256 + math.floor(reload / 100) % 100
  local started = vim.uv.hrtime()
  annotated = false
  api.nvim_buf_set_lines(0, 4, 5, true, { ('    ink: "#%06x" },'):format(color) })
  await(function() return api.nvim_get_hl(0, { name = "Comment" }).fg == color end)
  vim.cmd("redraw")
  local time = (vim.uv.hrtime() - started) / 1e6
  await(function() return annotated end)
  local settled = (vim.uv.hrtime() - started) / 1e6
  local server, editor = megabytes(vim.fn.jobpid(job.id)), megabytes(vim.uv.os_getpid())
  table.insert(samples, { time = time, settled = settled, server = server, editor = editor })
end
vim.fn.writefile({ vim.json.encode(samples) }, "samples.json")
`;

function quantile(samples, key, share) {
  const sorted = samples.map((sample) => sample[key]).sort((a, b) => a - b);
  return Math.round(sorted[Math.floor((sorted.length - 1) * share)]);
}

const folder = mkdtempSync(join(tmpdir(), "themewright-bench-"));
try {
  writeFileSync(join(folder, "bench.ts"), themeWith("#8090a0"));
  writeFileSync(join(folder, "bench.lua"), script);
  const forNeovim = ["--clean", "--headless", "-n", "-c", "luafile bench.lua", "-c", "qall!"];
  const args = [inRepository("bin/themewright.cjs"), "edit", "bench.ts", "--nvim", neovim, "--", ...forNeovim];
  execFileSync(process.execPath, args, { cwd: folder, stdio: ["ignore", "inherit", "inherit"] });
  const samples = JSON.parse(readFileSync(join(folder, "samples.json"), "utf8"));
  const fifths = [0, 1, 2, 3, 4].map((part) => samples.slice((part * reloads) / 5, ((part + 1) * reloads) / 5));
  const spread = (key) =>
    `median ${quantile(samples, key, 0.5)} ms, 95th percentile ${quantile(samples, key, 0.95)} ms`;
  const course = (key) => `${fifths.map((part) => quantile(part, key, 0.5)).join(", ")} MB`;
  console.log(`A change in the buffer, ${GROUPS} groups, ${reloads} changes:`);
  console.log(`  to the new highlight: ${spread("time")}, first ${Math.round(samples[0].time)} ms`);
  console.log(`  to its diagnostics: ${spread("settled")}`);
  console.log("Resident memory, median of each fifth of the changes:");
  console.log(`  Themewright: ${course("server")}`);
  console.log(`  Neovim: ${course("editor")}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
