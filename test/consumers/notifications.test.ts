import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { askDaemon, commandFor, linesWith, notify, showing, useWayland, WAYLAND } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { dawn } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const colorsOf = ({ ui }) => [ui.surface, ui.border, ui.accent, ui.error];

const MAKO = ".config/mako/config";
for (const id of ["mako", "desktop/mako"]) {
  describeWith([id, "notify-send", ...WAYLAND], `the mako port, in ${id}`, (mako) => {
    const display = useWayland();
    const complaints = async (home: string, colors) =>
      linesWith(/pars/i, await showing(display, home, commandFor(mako), colors, { next: () => notify(display) }));
    const files = { [MAKO]: ["border-size=3", "background-color=#654321", "", "[mode=away]", "invisible=1"] };

    itFollowsSteps("mako", { files }, async ({ home, theme }) => {
      expect(await complaints(home, colorsOf(theme))).toEqual([]);
    });

    it("shows a theme with awkward metadata, and an override for one urgency", async () => {
      const { home } = await followSteps("mako", dawn, {
        options: { overrides: { "low.background-color": "#123456" } },
      });
      expect(await complaints(home, [...colorsOf(resolve(dawn)), "#123456"])).toEqual([]);
    });

    if (id !== "mako")
      it("takes an include in place of the text", async () => {
        const { home, file } = await followSteps("mako", DARK);
        writeFiles(home, { [MAKO]: [`include=~/${file}`, ...files[MAKO].slice(2)] });
        expect(await complaints(home, colorsOf(DARK))).toEqual([]);
      });

    it("refuses a broken key", async () => {
      const { home } = await followSteps("mako", DARK, { damage: (text) => text.replace("text-color", "text-colour") });
      expect(runIn(home, commandFor(mako), display.variables).stderr).toMatch(/Failed to parse option 'text-colour/);
    });
  });
}

for (const id of ["dunst", "desktop/dunst"]) {
  describeWith([id, "dunstctl", "notify-send", ...WAYLAND], `the dunst port, in ${id}`, (dunst) => {
    const display = useWayland();
    // dunst has two buffers. When a notification comes while the compositor holds both, dunst 1.9.0 crashes, and a later
    // one does not draw it. After a pause, it draws all that have come in one go.
    const next = async () => {
      await askDaemon(display, "dunstctl", ["set-paused", "true"]);
      await notify(display);
      await askDaemon(display, "dunstctl", ["set-paused", "false"]);
    };
    const complaints = async (home: string, colors) =>
      linesWith(/setting|colou?r|invalid/i, await showing(display, home, commandFor(dunst), colors, { next }));
    const files = {
      ".config/dunst/dunstrc": ["[global]", "width = 250", "[urgency_normal]", 'frame_color = "#654321"'],
    };
    const isUnpacked = id !== "dunst";

    itFollowsSteps("dunst", { files, isUnpacked }, async ({ home, theme }) => {
      expect(await complaints(home, colorsOf(theme))).toEqual([]);
    });

    it("takes awkward metadata, and complains only of a broken key", async () => {
      const { home } = await followSteps("dunst", dawn, {
        isUnpacked,
        damage: (text) => text.replace("highlight", "hilight"),
      });
      expect(await complaints(home, colorsOf(resolve(dawn)))).toEqual([expect.stringContaining("hilight")]);
    });
  });
}
