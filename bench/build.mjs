// Whole builds from the installed package, each as a share of the time that another commit takes right beside it.
// Usage: npm run bench -- [--against COMMIT] [--rounds N] [--zenbones DIR --lush DIR --shipwright DIR [--nvim PROGRAM]]
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { writeProject } from "./projects.mjs";

/** The release that the limits are shares of. */
const BASELINE = "407f7c0";
const JOBS = [
  { name: "22 themes, 11 targets", themes: 22, limit: 0.8 },
  { name: "a plugin of 22 variants", themes: 22, isPlugin: true, limit: 0.6 },
  { name: "1 theme, 11 targets", themes: 1, limit: 1.3 },
];
const MOST_MEGABYTES = 200;

const text = { type: "string" };
const { values: flags } = parseArgs({
  options: {
    ...{ against: { ...text, default: BASELINE }, rounds: { ...text, default: "21" } },
    ...{ zenbones: text, lush: text, shipwright: text, nvim: text },
  },
});
// Reading extra certificates would be a large part of a start, and draw every share towards 1.
const { NODE_EXTRA_CA_CERTS: _, NODE_OPTIONS: __, ...env } = process.env;
const repository = fileURLToPath(new URL("..", import.meta.url));
const dir = mkdtempSync(join(tmpdir(), "themewright-bench-"));
env.THEMEWRIGHT_CACHE = join(dir, "cache");
process.on("exit", () => rmSync(dir, { recursive: true, force: true }));

const npm = (cwd, ...args) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" }).trim();

function checkOut(commit) {
  const source = join(dir, "checkout");
  mkdirSync(source);
  execFileSync("git", ["archive", "--output", join(dir, "checkout.tar"), commit], { cwd: repository });
  execFileSync("tar", ["-xf", join(dir, "checkout.tar")], { cwd: source });
  npm(source, "ci", "--prefer-offline", "--no-audit", "--ignore-scripts");
  return source;
}

function install(source, name) {
  const folder = join(dir, name);
  mkdirSync(folder);
  const tarball = npm(source, "pack", "--pack-destination", folder);
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--prefer-offline", "--no-audit", `./${tarball}`);
  return join(folder, "node_modules/themewright/bin/themewright.cjs");
}

function time(program, args, cwd) {
  const started = performance.now();
  execFileSync(program, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  return performance.now() - started;
}

function build(bin, cwd, ...nodeFlags) {
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  return time(process.execPath, [...nodeFlags, bin, "build"], cwd);
}

function peakMegabytes(bin, cwd) {
  const report = 'require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS))';
  writeFileSync(join(cwd, "peak.cjs"), `process.on("exit", () => ${report});`);
  build(bin, cwd, "--require", "./peak.cjs");
  return Math.round(Number(readFileSync(join(cwd, "peak"), "utf8")) / 1024);
}

function shipwrightJob() {
  const cwd = join(dir, "zenbones");
  cpSync(flags.zenbones, cwd, { recursive: true });
  for (const path of ["autoload/lightline/colorscheme", "colors", "lua/lualine"])
    mkdirSync(join(cwd, path), { recursive: true });
  const paths = [cwd, resolve(flags.lush), resolve(flags.shipwright)].join();
  const build = 'lua vim.cmd(pcall(require("zenbones.shipwright").run) and "qall!" or "cquit")';
  const args = ["--clean", "--headless", "--cmd", `set rtp^=${paths}`, "-c", build, "-c", "cquit"];
  return () => time(flags.nvim ?? "nvim", args, cwd);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const bins = { ours: install(repository, "ours"), theirs: install(checkOut(flags.against), "theirs") };
const shipwright = flags.zenbones && shipwrightJob();
const jobs = JOBS.map((job, index) => ({
  ...job,
  cwd: writeProject(join(dir, `job-${index}`), job.themes, job),
  runs: [],
}));

// The first round warms both up and does not count. They take turns at going first.
for (let round = 0; round <= Number(flags.rounds); round++) {
  for (const job of jobs) {
    const order = round % 2 ? ["ours", "theirs"] : ["theirs", "ours"];
    const run = Object.fromEntries(order.map((side) => [side, build(bins[side], job.cwd)]));
    if (round > 0) job.runs.push({ ...run, shipwright: job === jobs[0] && shipwright?.() });
  }
}

const hasLimits = flags.against.startsWith(BASELINE);
const shareOf = ({ runs }) => median(runs.map(({ ours, theirs }) => ours / theirs));
const rowOf = (job) => ({
  ms: Math.round(median(job.runs.map(({ ours }) => ours))),
  [`ms at ${flags.against}`]: Math.round(median(job.runs.map(({ theirs }) => theirs))),
  share: Number(shareOf(job).toFixed(2)),
  ...(hasLimits && { "at most": job.limit }),
});
console.log(`Node ${process.version}; medians of ${flags.rounds} rounds.`);
console.table(Object.fromEntries(jobs.map((job) => [job.name, rowOf(job)])));
const peak = peakMegabytes(bins.ours, writeProject(join(dir, "large"), 220));
console.log(`220 themes take ${peak} MB at their peak; the limit is ${MOST_MEGABYTES}.`);
if (shipwright) {
  const ratio = median(jobs[0].runs.map((run) => run.shipwright / run.ours));
  console.log(`Shipwright takes ${ratio.toFixed(1)} times as long as 22 themes.`);
}
if (peak >= MOST_MEGABYTES || (hasLimits && jobs.some((job) => shareOf(job) > job.limit))) {
  console.log("A figure is over its limit.");
  process.exitCode = 1;
}
