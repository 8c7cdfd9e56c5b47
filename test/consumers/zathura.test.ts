import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder, writeFiles } from "../support/project.ts";
import { bareEnvironment } from "../support/screen.ts";
import { installed, KEEL, patched, runIn, THEMES } from "../support/tools.ts";

const CONFIG = ".config/zathura/zathurarc";
const PATIENCE = { timeout: 60_000, interval: 200 };

async function stop(child: ChildProcess) {
  if (child.kill()) await once(child, "exit");
}

for (const id of ["zathura", "tools-current/zathura"]) {
  describeWith(
    [id, "weston", "weston-screenshooter", "convert"],
    `the zathura port, in ${id}`,
    (zathura, weston, shoot, convert) => {
      let [display, server] = [{}, undefined];
      beforeAll(async () => {
        const dir = folder({
          "weston.ini": ["[shell]", "startup-animation=none", "panel-position=none", "background-color=0xff00ff00"],
        });
        const flags = [
          "--backend=headless-backend.so",
          "--use-pixman",
          "--debug",
          "--idle-time=0",
          "--width=900",
          "--height=700",
        ];
        const env = bareEnvironment(dir, { XDG_RUNTIME_DIR: dir });
        server = spawn(weston, [...flags, "--socket=display", `--config=${dir}/weston.ini`], { env, stdio: "ignore" });
        await vi.waitUntil(() => existsSync(join(dir, "display")), PATIENCE);
        display = {
          XDG_RUNTIME_DIR: dir,
          WAYLAND_DISPLAY: "display",
          GDK_BACKEND: "wayland",
          GSK_RENDERER: "cairo",
          DBUS_SESSION_BUS_ADDRESS: `unix:path=${dir}/no-bus`,
          GTK_A11Y: "none",
          NO_AT_BRIDGE: "1",
        };
      });
      afterAll(() => stop(server));

      /** The colours that fill an area of the display. */
      function fills(): string[] {
        const dir = folder();
        runIn(dir, [shoot], display);
        const { stdout } = runIn(dir, [
          convert,
          ...readdirSync(dir),
          "-depth",
          "8",
          "-format",
          "%c",
          "histogram:info:",
        ]);
        return [...stdout.matchAll(/^ *\d{4,}:.*(#[\dA-F]{6})/gm)].map(([, hex]) => hex.toLowerCase());
      }

      /** What zathura complains of by the time that its window shows these colours. */
      async function complaintsOnceShowing(home: string, colors: string[]) {
        await vi.waitUntil(() => fills().join() === "#00ff00", PATIENCE);
        const app = spawn(zathura, [`--plugins-dir=${folder()}`], {
          env: bareEnvironment(home, display),
          stdio: ["ignore", "ignore", "pipe"],
        });
        const said = app.stderr.toArray();
        try {
          await expect.poll(fills, PATIENCE).toEqual(expect.arrayContaining(colors));
        } finally {
          await stop(app);
        }
        // It needs no plugin for an empty window. What GTK says of the bare display has another form.
        return (await said)
          .join("")
          .split("\n")
          .filter((line) => /^(?:warning|error):/.test(line) && !/plugin/.test(line));
      }

      async function activated(theme, changes?) {
        const { home, line } = await installed("zathura", theme, changes);
        writeFiles(home, { [CONFIG]: [line] });
        return home;
      }

      it.each(THEMES.slice(2))("paints its window and status bar in $name", async (theme) => {
        const colors = [theme.ui.background.hex, theme.statusline.normal.c.bg.hex];
        expect(await complaintsOnceShowing(await activated(theme), colors)).toEqual([]);
      });

      itFollowsSteps(
        "zathura",
        { files: { [CONFIG]: ["set selection-clipboard clipboard", 'set default-bg "#654321"'] } },
        async ({ home, theme }) => {
          expect(await complaintsOnceShowing(home, [theme.ui.background.hex])).toEqual([]);
        },
      );

      it("takes overrides, patched into a user's config", async () => {
        const config = ["# THEME", "# END", 'set default-bg "#654321"'];
        const { home } = patched(CONFIG, config, 'zathura({ overrides: { "statusbar-bg": "#123456" } })');
        expect(await complaintsOnceShowing(home, ["#123456", "#654321"])).toEqual([]);
      });

      it("complains of a broken key", async () => {
        const home = await activated(KEEL, { damage: (text) => text.replace("index-fg", "index-gf") });
        expect(await complaintsOnceShowing(home, [KEEL.ui.background.hex])).toEqual([
          "warning: Unknown option: index-gf",
        ]);
      });
    },
  );
}
