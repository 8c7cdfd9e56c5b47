// The time from a save to the new colour on the screen under `themewright dev`, and the server's memory over many saves.
// Usage: node bench/reload-browser.mjs [RELOADS]. It needs a compiled dist/, `ps`, and Chromium on PATH or in $CHROMIUM.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { GROUPS, themeWith } from "./large-theme.mjs";

const reloads = Number(process.argv[2] ?? 500);
/** Between a save and the next, in which the page also redraws its table. */
const PAUSE_MS = 150;

/** Runs in the page: gives the time just after the first frame in which a comment has the colour. */
function awaitColor(rgb) {
  const comment = document.querySelector('[data-groups="@comment"]');
  window.painted = new Promise((resolve) => {
    const check = () => {
      if (getComputedStyle(comment).color === rgb) setTimeout(() => resolve(Date.now()));
      else requestAnimationFrame(check);
    };
    check();
  });
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
const megabytesOf = (pid) => Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024;

const folder = mkdtempSync(join(tmpdir(), "themewright-bench-"));
const file = join(folder, "bench.ts");
writeFileSync(file, themeWith("#8090a0"));
const bin = fileURLToPath(new URL("../bin/themewright.cjs", import.meta.url));
const server = spawn(process.execPath, [bin, "dev", file, "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
let browser;
try {
  const [url] = /http:\S+/.exec(await once(server.stdout, "data"));
  const onPath = process.env.PATH.split(delimiter).map((dir) => join(dir, "chromium"));
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
    args: ["--disable-gpu", "--disable-quic"],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.goto(url);
  const [times, memory] = [[], []];
  for (let reload = 0; reload < reloads; reload++) {
    const rgb = [200, 100 + (reload % 100), 60 + (Math.floor(reload / 100) % 100)];
    const text = themeWith(`#${Buffer.from(rgb).toString("hex")}`);
    await page.evaluate(awaitColor, `rgb(${rgb.join(", ")})`);
    await pause(PAUSE_MS);
    const saved = Date.now();
    writeFileSync(file, text);
    times.push((await page.evaluate(() => window.painted)) - saved);
    memory.push(megabytesOf(server.pid));
  }
  const fifths = [0, 1, 2, 3, 4].map((part) => memory.slice((part * reloads) / 5, ((part + 1) * reloads) / 5));
  console.log(`Save to new colour, ${GROUPS} groups, ${reloads} saves:`);
  console.log(`  median ${quantile(times, 0.5)} ms, 95th percentile ${quantile(times, 0.95)} ms, first ${times[0]} ms`);
  console.log("The server's resident memory, median of each fifth of the saves:");
  console.log(`  ${fifths.map((part) => Math.round(quantile(part, 0.5))).join(", ")} MB`);
} finally {
  await browser?.close();
  server.kill();
  rmSync(folder, { recursive: true, force: true });
}
