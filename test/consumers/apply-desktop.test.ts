import { renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import {
  expectAroundWindows,
  headless,
  linesWith,
  showing,
  startSway,
  useWayland,
  useX,
  WAYLAND,
  whileRunning,
  X11,
} from "../support/desktop.ts";
import { DARK, LIGHT } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, folder, REPOSITORY, read } from "../support/project.ts";
import { askTerminal, colorsOf, stop } from "../support/terminals.ts";
import { pathWith, runIn } from "../support/tools.ts";

// #654321 is a colour that the theme replaces, and #123456 one that it leaves to the user.
const WINDOW_MANAGER = [
  "# i3 config file (v4)",
  "set $mod Mod4",
  "font pango:monospace 9",
  "bindsym $mod+q kill",
  "client.focused #654321 #654321 #ffffff",
];
const GTK_SETTINGS = ["[Settings]", "gtk-theme-name=HighContrast", "gtk-enable-animations=false"];
const USERS = {
  ".config/gtk-3.0/settings.ini": GTK_SETTINGS,
  ".config/gtk-4.0/settings.ini": GTK_SETTINGS,
  ".config/gtk-4.0/gtk.css": [
    "@define-color window_bg_color #654321;",
    "progressbar progress { background: #123456; }",
  ],
  ".config/waybar/config": JSON.stringify({
    height: 30,
    "modules-left": ["sway/workspaces"],
    "modules-right": ["memory", "clock"],
    memory: { format: "memory {}%", states: { critical: 0 } },
  }),
  ".config/waybar/style.css": ["window#waybar { background: #654321; }", "#clock { border-left: 9px solid #123456; }"],
  ".config/fuzzel/fuzzel.ini": ["lines=5", "[colors]", "background=654321ff", "[border]", "width=3"],
  ".config/foot/foot.ini": ["pad=2x2", "[colors]", "background=654321", "[bell]", "urgent=yes"],
  ".config/sway/config": ["xwayland disable", "swaybg_command -", "output * mode 640x480", ...WINDOW_MANAGER],
  ".config/i3/config": WINDOW_MANAGER,
};

describeWith(
  ["desktop/sway", "i3", "/usr/bin/python3", "gtk4-launch", "waybar", "fuzzel", "foot", "xterm", ...WAYLAND, ...X11],
  "after one apply over a desktop's configs",
  (sway, i3, python) => {
    const [wayland, x] = [useWayland(), useX()];
    const { ui, statusline } = DARK;
    const frames = [statusline.normal.a.bg, ui.inactiveBar, ui.border];
    let home: string;

    function apply(...args: string[]) {
      const run = runIn(home, [process.execPath, BIN, "apply", ...args], pathWith(sway));
      expect(run).toMatchObject({ status: 0, stderr: "" });
    }

    beforeAll(() => {
      home = folder(USERS);
      apply("keel", "--yes", "--to", "gtk,waybar,fuzzel,foot,sway,i3");
    });

    it.each([
      ["GTK 3", "3.0", [ui.selection, ui.error]],
      ["GTK 4", "4.0", [ui.selection, ui.error, "#123456"]],
      ["libadwaita", "adw", ["#123456"]],
    ])("%s shows the theme", async (_, kind, more) => {
      const app = [python, join(REPOSITORY, "test/support/gtk-app.py"), kind];
      const said = await showing(x, home, app, [ui.background, ui.accent, ...more]);
      expect(linesWith(/\.css|theme pars/i, said)).toEqual([]);
    });

    it("Waybar shows the theme, and the user's own rule", async () => {
      const colors = [statusline.normal.a.bg, statusline.normal.c.bg, statusline.error.bg, "#123456"];
      expect(linesWith(/\.css:\d/, await showing(wayland, home, ["waybar"], colors))).toEqual([]);
    });

    it("fuzzel shows the theme", async () => {
      const menu = ["fuzzel", "--dmenu", "--no-exit-on-keyboard-focus-loss"];
      const colors = [ui.background, ui.accent, ui.menuSelection];
      const said = await showing(wayland, home, menu, colors, { input: "Files\nTerminal\n" });
      expect(linesWith(/\.ini:\d/, said)).toEqual([]);
    });

    it("sway draws its frames in the theme", async () => {
      expect(runIn(home, [sway, "--validate"], headless(folder())).stderr).not.toMatch(/Error on line/);
      const { server, ...display } = await startSway(home);
      onTestFinished(() => stop(server));
      // In another home, so that no colour comes from the terminal's theme.
      await expectAroundWindows(display, folder(), ["foot", "cat"], frames);
    });

    it("i3 draws its frames in the theme", async () => {
      await whileRunning(x, home, [i3], () => expectAroundWindows(x, folder(), ["xterm", "-e", "cat"], frames));
    });

    it.each(["in", "outside"])("they find the theme where XDG_CONFIG_HOME has a space, %s the home", async (where) => {
      const own = folder(USERS);
      const settings = join(where === "in" ? own : folder(), "my settings");
      renameSync(join(own, ".config"), settings);
      // The programs find their configs through the link, and the theme by the path that is written there.
      symlinkSync(settings, join(own, ".config"));
      const command = [process.execPath, BIN, "apply", "keel", "--yes", "--to", "foot,sway,i3"];
      const run = runIn(own, command, { ...pathWith(sway), XDG_CONFIG_HOME: settings });
      expect(run).toMatchObject({ status: 0, stderr: "", stdout: expect.not.stringContaining("left alone") });
      expect(read(settings, "i3/config")).toContain("/my\\ settings/i3/themes/");

      expect(askTerminal(["foot"], own, { ...wayland.variables, LC_ALL: "C.UTF-8" }).colors).toEqual(colorsOf(DARK));
      await whileRunning(x, own, [i3], () => expectAroundWindows(x, folder(), ["xterm", "-e", "cat"], frames));
      const { server, ...display } = await startSway(own);
      onTestFinished(() => stop(server));
      await expectAroundWindows(display, folder(), ["foot", "cat"], frames);
    });

    it("foot reports the theme, and the light one after a toggle", () => {
      const reported = () => askTerminal(["foot"], home, { ...wayland.variables, LC_ALL: "C.UTF-8" }).colors;
      expect(reported()).toEqual(colorsOf(DARK));
      apply("--mode", "toggle");
      onTestFinished(() => apply("--mode", "dark"));
      expect(reported()).toEqual(colorsOf(LIGHT));
    });
  },
);
