import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { foot } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { askTerminal, colorsOf, homeIn, stop, THEMES, useDisplay } from "../support/terminals.ts";
import { dawn, dusk } from "../support/themes.ts";

const CONFIG = ".config/foot/foot.ini";

/** A Wayland display for the length of a suite. Weston runs on X, since foot needs a keyboard. */
function useWayland(weston, xvfb) {
  const display = useDisplay(xvfb);
  const variables = { LC_ALL: "C.UTF-8", XDG_RUNTIME_DIR: folder(), WAYLAND_DISPLAY: "wayland-test" };
  const flags = ["--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so", "--socket=wayland-test"];
  let compositor: ReturnType<typeof spawn>;
  beforeAll(async () => {
    const env = homeIn(variables.XDG_RUNTIME_DIR, { ...variables, ...display });
    compositor = spawn(weston, flags, { env, stdio: "ignore" });
    await vi.waitUntil(() => existsSync(join(variables.XDG_RUNTIME_DIR, "wayland-test")), 60_000);
  });
  afterAll(() => stop(compositor));
  return variables;
}

for (const [id, format, otherFormat, version] of [
  ["terminals/foot", "current", "1.22", "1.28.0"],
  ["terminals-stable/foot", "1.22", "current", "1.21.0"],
  ["foot", "1.22", "current", "1.13.1"],
]) {
  describeWith([id, "weston", "Xvfb"], `${id}, on the ${format} format`, (program, weston, xvfb) => {
    const setting = { version, isUnpacked: id !== "foot" };
    const wayland = useWayland(weston, xvfb);
    function check(files) {
      const env = homeIn(typeof files === "string" ? files : folder(files), wayland);
      const { status, stderr } = spawnSync(program, ["--check-config", "--log-level=warning"], {
        env,
        encoding: "utf8",
      });
      return { status, stderr };
    }

    function expectToShow({ home, theme }, flags = []) {
      expect(check(home)).toEqual({ status: 0, stderr: "" });
      expect(askTerminal([program, ...flags], home, wayland).colors).toEqual(colorsOf(theme));
    }

    it.each(THEMES.slice(0, 3))("takes %s with no warning, and reports its colours", async (_, theme) => {
      expectToShow({ ...(await followSteps("foot", theme, setting)), theme });
    });

    const section = format === "current" ? "[colors-dark]" : "[colors]";
    itFollowsSteps(
      "foot",
      { ...setting, files: { [CONFIG]: ["pad=2x2", section, "background=123456", "[bell]", "urgent=yes"] } },
      expectToShow,
    );

    if (format === "current") {
      it("goes back to a dark theme that is included below a light one", async () => {
        const { home } = await followSteps("foot", dawn, setting);
        expectToShow({ ...(await followSteps("foot", dusk, { home })), theme: dusk });
      });

      it("holds both halves of a pair", async () => {
        const { home } = await followSteps("foot", PAIR, setting);
        expectToShow({ home, theme: DARK });
        expectToShow({ home, theme: LIGHT }, ["-o", "initial-color-theme=light"]);
      });
    }

    it("takes the theme in the middle of a config", async () => {
      const files = { [CONFIG]: ["[main]", "pad=2x2", await emitText(dawn, foot({ format })), "[bell]", "urgent=yes"] };
      expect(check(files)).toEqual({ status: 0, stderr: "" });
    });

    it("notices an unknown key, and the other format", async () => {
      const text = await emitText(dusk, foot({ format }));
      expect(check({ [CONFIG]: text.replace("urls=", "url=") }).stderr).toContain("url");
      expect(check({ [CONFIG]: await emitText(dusk, foot({ format: otherFormat })) }).status).not.toBe(0);
    });
  });
}

it("gives foot 1.23 to 1.25 the current keys under [colors], where they look for them", async () => {
  const current = await emitText(dawn, foot());
  const renamed = current.replace("[main]\ninitial-color-theme=light\n\n[colors-light]", "[colors]");
  expect(await emitText(dawn, foot({ format: "1.25" }))).toBe(renamed);
});

it("gives foot 1.23 to 1.25 a pair as [colors] and [colors2], and refuses one for an older foot", async () => {
  expect((await emitText(PAIR, foot({ format: "1.25" }))).match(/^\[.*/gm)).toEqual(["[colors]", "[colors2]"]);
  await expect(emitText(PAIR, foot({ format: "1.22" }))).rejects.toThrow("holds one theme");
});
