import { spawn } from "node:child_process";
import { parse } from "jsonc-parser";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { family, resolve, vscode } from "../../src/index.ts";
import { textStyle } from "../../src/kit.ts";
import keelDark from "../../themes/keel/dark.ts";
import keelLight from "../../themes/keel/light.ts";
import { eventually, painted } from "../support/browser.ts";
import { emit } from "../support/emit.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read } from "../support/project.ts";
import { bareEnvironment } from "../support/screen.ts";
import { stop } from "../support/terminals.ts";
import { dawn, dusk } from "../support/themes.ts";

const SETTINGS = "data/User/settings.json";
const ATTEMPT = { timeout: 10_000 };
/** The built-in extensions go by this setting, not by `--disable-telemetry`. */
const OFFLINE = { "telemetry.telemetryLevel": "off", "chat.disableAIFeatures": true };
const ENTRY = "code-server/share/code-server/out/node/entry.js";

/** In a browser, "Install Extension from Location" takes only an address, so the folder goes among the extensions. */
async function extension(spec, damage = (text: string) => text) {
  const files = await emit(spec, vscode());
  const { name } = JSON.parse(files["package.json"].join("\n"));
  return Object.fromEntries(
    Object.entries(files).map(([path, lines]) => [`extensions/${name}/${path}`, damage(lines.join("\n"))]),
  );
}

describeWith(["code-server/node", ENTRY, "chromium"], "VS Code", (node, entry, executablePath) => {
  let browser: Browser;
  beforeAll(async () => {
    const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", offline] });
  });
  afterAll(() => browser?.close());

  /** Runs code-server in a new home with these files, with a shell script open. */
  async function inEditor(files, settings, work: (page: Page, home: string) => Promise<void>) {
    const home = folder({
      ...files,
      [SETTINGS]: JSON.stringify({ ...settings, ...OFFLINE }),
      "a.sh": ["# remark", 'if true; then echo "words"; fi'],
    });
    const flags = [
      "--auth=none",
      "--bind-addr=127.0.0.1:0",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-workspace-trust",
    ];
    const places = [`--user-data-dir=${home}/data`, `--extensions-dir=${home}/extensions`];
    // With no gallery, it asks for no extension and no update of one.
    const env = bareEnvironment(home, { EXTENSIONS_GALLERY: "{}", TMPDIR: home });
    const server = spawn(node, [entry, ...flags, ...places], { env, stdio: ["ignore", "pipe", "ignore"] });
    let said = "";
    server.stdout.on("data", (bytes) => {
      said += bytes;
    });
    const page = await browser.newPage();
    try {
      await eventually(() => said).toMatch(/listening on http:\S+\s/);
      const [, address] = /listening on http:\/\/([^/]+)/.exec(said);
      const payload = JSON.stringify([["openFile", `vscode-remote://${address}${home}/a.sh`]]);
      page.setDefaultTimeout(90_000);
      await page.goto(`http://${address}/?ew=true&payload=${encodeURIComponent(payload)}`);
      // A word stands alone once the extensions, with their grammars, are in.
      await page.getByText("then", { exact: true }).waitFor();
      await work(page, home);
    } finally {
      await page.close();
      await stop(server);
    }
  }

  /** Chooses a theme under "Preferences: Color Theme". */
  async function choose(page: Page, { meta, name }) {
    const pick = async (field: string, typed: string, row: string) => {
      await page.locator(`.quick-input-box input[placeholder^="${field}"]`).fill(typed, ATTEMPT);
      await page.locator(".quick-input-list .monaco-list-row", { hasText: row }).first().click(ATTEMPT);
    };
    const label = (meta.displayName ?? name).slice(0, 12);
    // While VS Code is still starting, the list may lack the extensions' themes, or lose the focus and close.
    await vi.waitFor(
      async () => {
        await page.keyboard.press("Escape");
        await page.keyboard.press("F1");
        await pick("Type the name of a command", ">Preferences: Color Theme", "Preferences: Color Theme");
        await pick("Select Color Theme", label, label);
      },
      { timeout: 120_000 },
    );
  }

  const shown = async (page: Page) => ({
    editor: (await painted(page, ".monaco-editor-background")).bg,
    comment: (await painted(page, '.view-line span > span:has-text("remark")')).fg,
    keyword: (await painted(page, '.view-line span > span:has-text("then")')).fg,
    string: (await painted(page, '.view-line span > span:has-text("words")')).fg,
  });
  const wanted = (theme) => ({
    editor: theme.ui.background.hex,
    comment: textStyle(theme, "@comment").fg.hex,
    keyword: textStyle(theme, "@keyword.conditional").fg.hex,
    string: textStyle(theme, "@string").fg.hex,
  });

  async function takes(page: Page, themes) {
    for (const theme of themes.map((theme) => resolve(theme))) {
      await choose(page, theme);
      await eventually(() => shown(page)).toEqual(wanted(theme));
    }
  }

  it("offers and paints Keel, dark and then light, in a new home", async () => {
    const files = { ...(await extension(keelDark)), ...(await extension(keelLight)) };
    await inEditor(files, {}, (page) => takes(page, [keelDark, keelLight]));
  });

  it("paints both halves of a pair beside the user's settings, and refuses a broken theme", async () => {
    const files = {
      ...(await extension(family("both", [dusk, dawn]))),
      ...(await extension(keelDark, (text) => text.replace('"colors": {', '"colors": {{'))),
    };
    await inEditor(files, { "workbench.colorTheme": "Monokai", "editor.tabSize": 3 }, async (page, home) => {
      await takes(page, [dusk, dawn]);
      const settings = { "workbench.colorTheme": "dawn-test", "editor.tabSize": 3 };
      await eventually(() => parse(read(home, SETTINGS))).toMatchObject(settings);
      const errors: string[] = [];
      page.on("console", (message) => errors.push(message.text()));
      await choose(page, resolve(keelDark));
      await eventually(() => errors.join()).toContain("Problems parsing JSON theme file");
      expect(await shown(page)).toEqual(wanted(resolve(dawn)));
    });
  });
});
