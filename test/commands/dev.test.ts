import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { describeInBrowser, eventually, painted, token } from "../support/browser.ts";
import { BIN, environment, folder, themewright, tree, writeFiles } from "../support/project.ts";

const running = [];
afterAll(() => {
  for (const child of running) child.kill();
});

/** Starts `themewright dev` in a folder, and waits until it gives its address. */
async function dev(dir, ...args) {
  const port = args.includes("--port") ? [] : ["--port", "0"];
  const child = spawn(process.execPath, [BIN, "dev", ...args, ...port], { cwd: dir, env: environment(dir) });
  running.push(child);
  const server = { child, output: "" };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (server.output += text));
  await eventually(() => server.output).toMatch(/http:\S+/);
  return Object.assign(server, { url: /http:\S+/.exec(server.output)[0] });
}

function ask(url, options = {}) {
  return new Promise((resolve, reject) => {
    request(url, options, async (response) => {
      resolve({ status: response.statusCode, body: (await response.toArray()).join("") });
    })
      .on("error", reject)
      .end();
  });
}

const groups = (fg) => ({ Normal: { fg: "#dddddd", bg: "#111111" }, Comment: { fg } });
const json = (name, fg) => JSON.stringify({ name, groups: groups(fg) }, undefined, 2);
const theme = (fg, before = "") => `${before}\nexport default ${json("harbor", fg)};`;
const comment = async (page) => (await painted(page, token("@comment"))).fg;
const status = (page) => page.locator("#status").evaluate((panel) => (panel.hidden ? "" : panel.textContent));

describe("the server", () => {
  it("serves the preview and nothing else, to its own host alone, and writes no file", async () => {
    const dir = folder({
      "harbor.ts": theme("#abcdef"),
      "themewright.config.ts": `import { run, kitty, overwrite } from "themewright";
        export default [run("harbor.ts", kitty(), overwrite("kitty.conf"))];`,
    });
    const before = tree(dir);
    const { url } = await dev(dir);
    const { hostname, port } = new URL(url);
    expect(hostname).toBe("127.0.0.1");
    expect(await ask(url)).toMatchObject({ status: 200, body: expect.stringContaining("#abcdef") });
    expect((await ask(url, { headers: { host: `localhost:${port}` } })).status).toBe(200);
    for (const host of ["example.com", `example.com:${port}`, "localhost.example.com", "127.0.0.1.example.com"]) {
      for (const path of ["/", "/events"]) {
        const refusal = { status: 403, body: "Open the preview at localhost.\n" };
        expect(await ask(url, { path, headers: { host } })).toEqual(refusal);
      }
    }
    for (const path of ["/harbor.ts", "/../harbor.ts", "//", "/%", join(dir, "harbor.ts")]) {
      expect((await ask(url, { path })).status).toBe(404);
    }
    expect((await ask(url, { method: "POST" })).status).toBe(405);
    expect(tree(dir)).toEqual(before);
  });

  it("outlives a request that is not HTTP", async () => {
    const { url } = await dev(folder({ "harbor.ts": theme("#abcdef") }), "harbor.ts");
    await connect(new URL(url).port, "127.0.0.1").end("nonsense\r\n\r\n").toArray();
    expect((await ask(url)).status).toBe(200);
  });

  it("says that a port is in use, and what to do", async () => {
    const other = createServer().listen(0, "127.0.0.1");
    await once(other, "listening");
    const { port } = other.address();
    const result = themewright(folder({ "harbor.ts": theme("#abcdef") }), ["dev", "harbor.ts", "--port", String(port)]);
    other.close();
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Port ${port} is in use.\n  Choose another`),
    });
  });

  it.each([
    [[], "There is no theme to show"],
    [["x.ts", "--port", "http"], "A port is from 0 to 65535"],
    [["x.ts", "--port", "65536"], "A port is from 0 to 65535"],
    [["x.ts", "--config", "y.ts"], "either sources or --config"],
  ])("refuses the arguments %j", (args, message) => {
    expect(themewright(folder(), ["dev", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it("follows a link to its file, a folder that is replaced, and a burst of saves", async () => {
    const dir = folder({
      "real/harbor.json": json("harbor", "#000001"),
      "next/harbor.json": json("harbor", "#000003"),
    });
    mkdirSync(join(dir, "themes"));
    symlinkSync("../real/harbor.json", join(dir, "themes/harbor.json"));
    const { url } = await dev(dir, "themes/harbor.json");
    const page = async () => (await ask(url)).body;
    writeFiles(dir, { "real/harbor.json": json("harbor", "#000002") });
    await eventually(page).toContain("#000002");
    rmSync(join(dir, "themes"), { recursive: true });
    renameSync(join(dir, "next"), join(dir, "themes"));
    await eventually(page).toContain("#000003");
    for (let save = 10; save <= 40; save++) {
      writeFiles(dir, { "themes/harbor.json": json("harbor", `#0000${save}`) });
      await page();
    }
    await eventually(page).toContain("#000040");
  });
});

describeInBrowser("the live page", (open) => {
  it("follows saves to an imported file, in place or by renaming, and keeps its scroll, switches and search", async () => {
    const dir = folder({
      "ink.ts": 'export const ink = "#5f87af";',
      "harbor.ts": theme("INK", 'import { ink } from "./ink.ts";').replace('"INK"', "ink"),
    });
    const page = await open((await dev(dir, "harbor.ts")).url);
    await page.getByText("256 colours").click();
    await page.fill("#search", "Comm");
    await page.evaluate(() => window.scrollTo(0, 400));
    writeFiles(dir, { "ink.ts": 'export const ink = "#ff8701";' });
    await eventually(() => comment(page)).toBe("#ff8700");
    for (const hex of ["#87d787", "#d787d7"]) {
      writeFiles(dir, { "ink.ts~": `export const ink = "${hex}";` });
      renameSync(join(dir, "ink.ts~"), join(dir, "ink.ts"));
      await eventually(() => comment(page)).toBe(hex);
    }
    await eventually(() => page.locator("#rows [role=row]").allTextContents()).toEqual([
      expect.stringMatching(/^Comment176/),
    ]);
    expect(await page.evaluate(() => [window.scrollY, document.activeElement.id])).toEqual([400, "search"]);
  });

  it("shows the config's themes, and each that a glob gains or loses, on the same variant", async () => {
    const dir = folder({
      "themes/b.json": json("bay", "#0000bb"),
      "themes/c.json": json("cove", "#0000cc"),
      "themewright.config.ts": `import { run, kitty, overwrite } from "themewright";
        export default [run("themes/**/*.json", kitty(), overwrite("{name}.conf"))];`,
    });
    const page = await open((await dev(dir)).url);
    const variants = () => page.locator("#variants label").allTextContents();
    await page.locator("#variants").getByText("cove").click();
    writeFiles(dir, { "themes/a/a.json": json("atoll", "#0000aa") });
    await eventually(variants).toEqual(["atoll", "bay", "cove"]);
    expect(await comment(page)).toBe("#0000cc");
    rmSync(join(dir, "themes/c.json"));
    await eventually(variants).toEqual(["atoll", "bay"]);
    expect(await comment(page)).toBe("#0000aa");
  });

  it("shows an error with its line, as text, over the last good theme, until it is mended", async () => {
    const dir = folder({ "harbor.ts": theme("#abcdef") });
    const server = await dev(dir, "harbor.ts");
    const page = await open(server.url);
    writeFiles(dir, { "harbor.ts": theme("<img src=x>") });
    await eventually(() => status(page)).toMatch(
      /^1 error\..*Comment.*<img src=x>.*harbor\.ts:10.*10 \| "fg": "<img src=x>"/,
    );
    expect(await comment(page)).toBe("#abcdef");
    await eventually(() => server.output).toContain("at harbor.ts:10");
    await page.reload();
    await eventually(() => status(page)).toContain("harbor.ts:10");
    expect(await comment(page)).toBe("#abcdef");
    writeFiles(dir, { "harbor.ts": theme("#fedcba") });
    await eventually(() => status(page)).toBe("");
    expect(await comment(page)).toBe("#fedcba");
  });

  it("starts without its file, then with a broken one, and shows the first theme that works", async () => {
    const dir = folder();
    const page = await open((await dev(dir, "themes/harbor.ts")).url);
    await eventually(() => status(page)).toContain("There is no theme file at themes/harbor.ts");
    writeFiles(dir, { "themes/harbor.ts": "export default {{" });
    await eventually(() => status(page)).toContain("Syntax error");
    writeFiles(dir, { "themes/harbor.ts": theme("#abcdef") });
    await eventually(() => comment(page)).toBe("#abcdef");
  });

  it("outlives a theme that loops for ever, exits or throws late", async () => {
    const dir = folder({ "harbor.ts": theme("#000001", "while (true);") });
    const page = await open((await dev(dir, "harbor.ts")).url);
    await eventually(() => status(page)).toMatch(/Still loading|did not load/);
    const late = 'await new Promise(() => setTimeout(() => { throw new Error("too late"); }));';
    const faults = [
      ["process.exit(1);", "process.exit()"],
      [late, "too late"],
      ["while (true);", "did not load in 10 seconds.harbor.ts"],
    ];
    for (const [index, [code, message]] of faults.entries()) {
      writeFiles(dir, { "harbor.ts": theme(`#00001${index}`) });
      await eventually(() => comment(page)).toBe(`#00001${index}`);
      writeFiles(dir, { "harbor.ts": theme("#ffffff", code) });
      await eventually(() => status(page)).toContain(message);
      expect(await comment(page)).toBe(`#00001${index}`);
    }
    writeFiles(dir, { "harbor.ts": theme("#abcdef") });
    await eventually(() => comment(page)).toBe("#abcdef");
  });

  it("says when the server has gone, and picks up when it is back", async () => {
    const dir = folder({ "harbor.ts": theme("#abcdef") });
    const { url, child } = await dev(dir, "harbor.ts");
    const page = await open(url);
    child.kill();
    await eventually(() => status(page)).toContain("has stopped");
    writeFiles(dir, { "harbor.ts": theme("#fedcba") });
    await dev(dir, "harbor.ts", "--port", new URL(url).port);
    await eventually(() => comment(page)).toBe("#fedcba");
    // The browser itself logs each connection that failed.
    page.faults = page.faults.filter((fault) => !fault.includes("net::ERR_"));
  });
});
