import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { expectColors, linesWith, startSway, WAYLAND, whileRunning } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { stop } from "../support/terminals.ts";
import { dawn } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

for (const id of ["swaylock", "desktop/swaylock"]) {
  describeWith([id, ...WAYLAND], `the swaylock port, in ${id}`, (swaylock) => {
    /** A display stays locked when its locker is ended, so each run has a new one. */
    async function complaints(home: string, { ui }) {
      const { server, ...display } = await startSway(folder({ ".config/sway/config": ["xwayland disable"] }));
      const look = (hasEnded) => expectColors(display, [ui.background, ui.surface, ui.border], hasEnded);
      const said = await whileRunning(display, home, [swaylock, "--indicator-idle-visible"], look).finally(() =>
        stop(server),
      );
      return linesWith(/option|colou?r/, said);
    }
    const files = { ".swaylock/config": ["ignore-empty-password", "color=654321", "indicator-radius=80"] };

    itFollowsSteps("swaylock", { files }, async ({ home, theme }) => {
      expect(await complaints(home, theme)).toEqual([]);
    });

    it("shows a theme with awkward metadata, and sets every colour that swaylock has", async () => {
      const { home, text } = await followSteps("swaylock", dawn);
      expect(await complaints(home, resolve(dawn))).toEqual([]);
      const { stdout, stderr } = runIn(folder(), [swaylock, "--help"]);
      expect(text.match(/^[\w-]+(?==)/gm).sort()).toEqual((stdout + stderr).match(/(?<=--)[\w-]*color(?= )/g).sort());
    });

    it("complains of a broken key", async () => {
      const { home } = await followSteps("swaylock", DARK, {
        damage: (text) => text.replace("ring-color", "rung-color"),
      });
      expect(runIn(home, [swaylock], { XDG_RUNTIME_DIR: home }).stderr).toMatch(/unrecognized option.*rung-color/);
    });
  });
}
