import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { describeWith } from "./programs.ts";
import { folder } from "./project.ts";

type Open = (url: string, options?: BrowserContextOptions) => Promise<Page & { faults: string[] }>;

/** The URL of a new file with this text. */
export const fileUrl = (name: string, text: string) => pathToFileURL(join(folder({ [name]: text }), name)).href;

/**
 * A suite with one headless Chromium. After each test its pages are closed, and the test fails if one of them logged an
 * error, opened a dialog, or asked for anything but itself; a page from a server may ask that server.
 */
export function describeInBrowser(title: string, suite: (open: Open) => void) {
  describeWith("chromium", title, (executablePath) => {
    let browser: Browser;
    const pages = [];
    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath,
        args: [
          "--disable-gpu",
          "--disable-quic",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
        ],
      });
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      const opened = pages.splice(0);
      const faults = opened.flatMap((page) => page.faults);
      for (const page of opened) await page.close();
      expect(faults).toEqual([]);
    });
    suite(async (url, options = {}) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
      page.faults = [];
      pages.push(page);
      page.setDefaultTimeout(60_000);
      const [own] = url.split("#");
      page.on(
        "console",
        (message) => ["error", "warning"].includes(message.type()) && page.faults.push(message.text()),
      );
      page.on("pageerror", (error) => page.faults.push(String(error)));
      page.on("dialog", (dialog) => page.faults.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
      page.on("request", (request) => request.url().startsWith(own) || page.faults.push(`a request: ${request.url()}`));
      await page.goto(url);
      return page;
    });
  });
}

/** How the first visible element that a selector finds is painted, with colours in hex. */
export function painted(page: Page, selector: string) {
  return page
    .locator(`${selector} >> visible=true`)
    .first()
    .evaluate((element) => {
      const style = getComputedStyle(element);
      const byte = (value) => Number(value).toString(16).padStart(2, "0");
      const hex = (rgb) => `#${rgb.match(/\d+/g).map(byte).join("")}`;
      return {
        fg: hex(style.color),
        bg: hex(style.backgroundColor),
        sp: hex(style.textDecorationColor),
        bold: style.fontWeight === "700",
        italic: style.fontStyle === "italic",
        line: style.textDecorationLine === "none" ? "none" : `${style.textDecorationLine} ${style.textDecorationStyle}`,
      };
    });
}

/** The selector of text in the preview's mock-ups, by its groups from the bottom up. */
export const token = (...groups: string[]) => `span[data-groups="${groups.join(" ")}"]`;

/** Polls a value for as long as a busy machine may need. */
export const eventually = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });
