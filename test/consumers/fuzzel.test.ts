import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { linesWith, showing, useWayland, WAYLAND } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { dawn } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const USERS = { ".config/fuzzel/fuzzel.ini": ["lines=5", "[colors]", "background=654321ff", "[border]", "width=3"] };

for (const [id, version] of [["fuzzel", "1.8.2"], ["desktop/fuzzel"]]) {
  describeWith([id, ...WAYLAND], `the fuzzel port, in ${id}`, (fuzzel) => {
    const display = useWayland();
    const menu = [fuzzel, "--dmenu", "--no-exit-on-keyboard-focus-loss"];
    const complaints = async (home: string, { ui }) =>
      linesWith(
        /\.ini:\d/,
        await showing(display, home, menu, [ui.background, ui.accent, ui.menuSelection], {
          input: "Files\nTerminal\n",
        }),
      );

    itFollowsSteps("fuzzel", { files: USERS, version }, async ({ home, theme }) => {
      expect(await complaints(home, theme)).toEqual([]);
    });

    it("shows a theme with awkward metadata", async () => {
      expect(await complaints((await followSteps("fuzzel", dawn, { version })).home, resolve(dawn))).toEqual([]);
    });

    it("refuses a broken key", async () => {
      const { home } = await followSteps("fuzzel", DARK, {
        version,
        damage: (text) => text.replace("match=", "macth="),
      });
      expect(
        runIn(home, [fuzzel, version ? "--dmenu" : "--check-config"], {
          ...display.variables,
          XDG_CONFIG_HOME: `${home}/.config`,
        }).stderr,
      ).toMatch(/\.ini:\d+.*macth/);
    });
  });
}
