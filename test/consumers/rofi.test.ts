import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { commandFor, linesWith, showing, useX, X11 } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { dawn } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const USERS = {
  ".config/rofi/config.rasi": [
    "configuration { case-sensitive: true; }",
    '@theme "/usr/share/rofi/themes/gruvbox-dark.rasi"',
    "listview { border: 4px solid 0 0; }",
  ],
};
const input = "Selected\nPlain\nUrgent\nActive\nFiles\nTerminal\n";

for (const id of ["rofi", "desktop/rofi"]) {
  describeWith([id, "rofi", ...X11], `the rofi port, in ${id}`, (rofi) => {
    const display = useX();
    const menu = [...commandFor(rofi), "-dmenu", "-p", "run", "-l", "7", "-u", "2", "-a", "3", "-mesg", "A message"];
    const complaints = async (home: string, { ui }) =>
      linesWith(
        /pars|theme/i,
        await showing(display, home, menu, [ui.background, ui.accent, ui.menuSelection], { input }),
      );

    const dumped = (home: string) => runIn(home, [...commandFor(rofi), "-dump-theme"], display.variables).stdout;

    itFollowsSteps("rofi", { files: USERS }, async ({ home, theme }) => {
      expect(await complaints(home, theme)).toEqual([]);
    });

    it("shows a theme with awkward metadata", async () => {
      expect(await complaints((await followSteps("rofi", dawn)).home, resolve(dawn))).toEqual([]);
    });

    it("drops a file with a broken colour", async () => {
      const { home } = await followSteps("rofi", DARK, { damage: (text) => text.replace(": #", ": ##") });
      expect(dumped(home)).not.toContain("prompt-foreground");
      expect(dumped((await followSteps("rofi", DARK)).home)).toContain("prompt-foreground");
    });
  });
}
