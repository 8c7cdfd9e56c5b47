// Whole builds from the installed package, each as a ratio to a bare Node start that is timed right beside it.
// Usage: npm run bench -- [--rounds N] [--zenbones DIR --lush DIR --shipwright DIR [--nvim PROGRAM]]
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { writeProject } from "./projects.mjs";

const text = { type: "string" };
const { values: flags } = parseArgs({
  options: { rounds: { ...text, default: "21" }, zenbones: text, lush: text, shipwright: text, nvim: text },
});
// Reading extra certificates would be a large part of a bare start, and flatter every ratio.
const { NODE_EXTRA_CA_CERTS: _, NODE_OPTIONS: __, ...env } = process.env;
const dir = mkdtempSync(join(tmpdir(), "themewright-bench-"));
process.on("exit", () => rmSync(dir, { recursive: true, force: true }));

function install() {
  const npm = (cwd, ...args) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" }).trim();
  const tarball = npm(fileURLToPath(new URL("..", import.meta.url)), "pack", "--pack-destination", dir);
  writeFileSync(join(dir, "package.json"), "{}");
  npm(dir, "install", "--prefer-offline", "--no-audit", `./${tarball}`);
  return join(dir, "node_modules/themewright/bin/themewright.cjs");
}

function time(program, args, cwd) {
  const started = performance.now();
  execFileSync(program, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  return performance.now() - started;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const bin = install();

function buildJob(name, themes, { extraGroups, starts, megabytes } = {}) {
  const cwd = writeProject(join(dir, name.replace(/\W/g, "")), themes, extraGroups);
  const run = (...nodeFlags) => {
    rmSync(join(cwd, "out"), { recursive: true, force: true });
    return time(process.execPath, [...nodeFlags, bin, "build"], cwd);
  };
  writeFileSync(
    join(cwd, "peak.cjs"),
    'process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)));',
  );
  run("--require", "./peak.cjs");
  const peak = Number(readFileSync(join(cwd, "peak"), "utf8")) / 1024;
  const files = readdirSync(join(cwd, "out"), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return { name, cwd, run, peak, files: files.length, starts, megabytes };
}

function shipwrightJob() {
  const cwd = join(dir, "zenbones");
  cpSync(flags.zenbones, cwd, { recursive: true });
  for (const path of ["autoload/lightline/colorscheme", "colors", "lua/lualine"])
    mkdirSync(join(cwd, path), { recursive: true });
  const paths = [cwd, resolve(flags.lush), resolve(flags.shipwright)].join();
  const build = 'lua vim.cmd(pcall(require("zenbones.shipwright").run) and "qall!" or "cquit")';
  const args = ["--clean", "--headless", "--cmd", `set rtp^=${paths}`, "-c", build, "-c", "cquit"];
  return { name: "Shipwright, Zenbones", run: () => time(flags.nvim ?? "nvim", args, cwd) };
}

const one = buildJob("1 theme", 1, { starts: 3.5 });
const many = buildJob("22 themes", 22, { starts: 8, megabytes: 200 });
const { groups } = JSON.parse(
  execFileSync(process.execPath, [bin, "convert", "themes/*.ts", "--to", "json"], { cwd: one.cwd }),
);
const groupCount = Object.keys(groups).length;
const moreThemes = buildJob("220 themes", 220);
const moreGroups = buildJob(`1 theme, ${groupCount * 10} groups`, 1, { extraGroups: groupCount * 9 });
const shipwright = flags.zenbones && shipwrightJob();
const jobs = [one, many, moreThemes, moreGroups, shipwright].filter(Boolean);

const rounds = Array.from({ length: Number(flags.rounds) }, () =>
  Object.fromEntries(jobs.map((job) => [job.name, { bare: time(process.execPath, ["-e", "0"]), ms: job.run() }])),
);
const over = (read) => median(rounds.map(read));
const startsOf = ({ name }) => over((round) => round[name].ms / round[name].bare);
const ratioOf = (job, other) => over((round) => round[job.name].ms / round[other.name].ms);
const rounded = (value, digits = 0) => value && Number(value.toFixed(digits));

console.log(`Node ${process.version}; medians of ${rounds.length} rounds; a theme has ${groupCount} groups.`);
console.log(
  `A bare start takes ${rounded(
    over((round) => round[one.name].bare),
    1,
  )} ms.`,
);
const rowOf = (job) => ({
  ms: rounded(over((round) => round[job.name].ms)),
  "Node starts": rounded(startsOf(job), 2),
  ...(job.peak && { "peak MB": rounded(job.peak), files: job.files }),
  ...(job.starts && { "starts at most": job.starts }),
});
console.table(Object.fromEntries(jobs.map((job) => [job.name, rowOf(job)])));
const growth = { themes: ratioOf(moreThemes, many), groups: ratioOf(moreGroups, one) };
for (const [what, ratio] of Object.entries(growth))
  console.log(`Ten times the ${what}: ${rounded(ratio, 1)} times the time.`);
if (shipwright) console.log(`Shipwright takes ${rounded(ratioOf(shipwright, many), 1)} times as long as 22 themes.`);

const isOver = jobs.some((job) => startsOf(job) > job.starts || job.peak > job.megabytes);
if (isOver || Math.max(...Object.values(growth)) > 10) {
  console.log("A figure is over its limit.");
  process.exitCode = 1;
}
