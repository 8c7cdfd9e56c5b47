// The time from `themewright apply --mode toggle` to the new colours in running programs.
// Usage: node bench/apply.mjs [SWITCHES]. It needs a compiled dist/, Xvfb, kitty, Alacritty, tmux, Neovim, Vim and fish.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { startPrograms } from "./running-programs.mjs";

const switches = Number(process.argv[2] ?? 15);
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const command = [inRepository("bin/themewright.cjs"), "apply"];
const path = [inRepository(".ci/apps/current/bin"), process.env.PATH].join(delimiter);
const samples = {};
function note(name, started) {
  samples[name] = [...(samples[name] ?? []), performance.now() - started];
}

/** Waits until a program shows a colour other than the one that it did. */
async function otherColor(name, show, old) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await setTimeout(20)) {
    const color = show();
    if (/^#[\da-f]{6}$/.test(color) && color !== old) return color;
  }
  throw new Error(`${name} kept ${old}.`);
}

async function timed(name, args, env) {
  const started = performance.now();
  const [status] = await once(spawn(process.execPath, args, { env, stdio: ["ignore", "ignore", "inherit"] }), "exit");
  if (status !== 0) throw new Error(`${args.join(" ")} failed.`);
  note(name, started);
}

const home = mkdtempSync(join(tmpdir(), "themewright-bench-"));
let running;
try {
  const first = [...command, "keel", "--yes", "--to", "kitty,alacritty,tmux,lua,vim,fish"];
  execFileSync(process.execPath, first, { env: { HOME: home, PATH: path } });
  running = await startPrograms(home, path);
  const [colors, programs] = [{}, Object.entries(running.shown)];
  for (const [name, show] of programs) colors[name] = await otherColor(name, show);
  for (let turn = 0; turn < switches; turn++) {
    await timed("Node, doing nothing", ["-e", ""], running.variables);
    const started = performance.now();
    await timed("the command's end", [...command, "--mode", "toggle"], running.variables);
    // Asking takes processor time, so it starts only now. Each figure is therefore an upper bound.
    await Promise.all(
      programs.map(async ([name, show]) => {
        colors[name] = await otherColor(name, show, colors[name]);
        note(name, started);
      }),
    );
    // The terminals draw in software, and should have finished before the next switch.
    await setTimeout(700);
  }
  const at = (times, share) => Math.round(times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * share)]);
  console.log(`From the command to the new colours, ${switches} switches:`);
  for (const [name, times] of Object.entries(samples)) {
    const ratio = (at(times, 0.5) / at(samples["Node, doing nothing"], 0.5)).toFixed(1);
    console.log(
      `  ${name.padEnd(20)} median ${at(times, 0.5)} ms (${ratio} × Node's start), slowest ${at(times, 1)} ms`,
    );
  }
} finally {
  await running?.stop();
  rmSync(home, { recursive: true, force: true });
}
