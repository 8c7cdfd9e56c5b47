import { expect, it } from "vitest";
import { itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { tree, writeFiles } from "../support/project.ts";
import { onScreen } from "../support/screen.ts";
import { glass } from "../support/themes.ts";
import { installed, KEEL, THEMES } from "../support/tools.ts";

for (const id of ["btop", "tools-current/btop"]) {
  describeWith([id, "tmux"], `the btop port, in ${id}`, (btop) => {
    async function show(theme, changes?) {
      const { home, line } = await installed("btop", theme, changes);
      writeFiles(home, {
        ".config/btop/btop.conf": [line, 'shown_boxes = "mem"', "show_disks = False"],
        ".local/state/.keep": "",
      });
      return shownIn(home);
    }

    async function shownIn(home: string) {
      const screen = await onScreen({ command: btop, home }, ({ showing }) => showing("Total", "Free"));
      const logs = Object.entries(tree(home)).flatMap(([path, text]) =>
        path.endsWith(".log") ? text.split("\n") : [],
      );
      // It also logs which sensors the machine lacks.
      return {
        complaints: logs.filter((entry) => /theme|hex|rgb|colou?r/i.test(entry.replaceAll(home, ""))),
        ...screen,
      };
    }

    it.each(THEMES.slice(1))("paints its boxes in $name", async (theme) => {
      const { complaints, at } = await show(theme);
      const { foreground, background, accent } = theme.ui;
      expect(complaints).toEqual([]);
      expect(at("Free")).toEqual({ fg: foreground.hex, bg: theme.name === glass.name ? undefined : background.hex });
      expect(at("²").fg).toBe(accent.hex);
    });

    const files = {
      ".config/btop/btop.conf": ['color_theme = "Default"', 'shown_boxes = "mem"', "show_disks = False"],
    };
    itFollowsSteps("btop", { files }, async ({ home, theme }) => {
      const { complaints, at } = await shownIn(home);
      expect([complaints, at("Total").bg]).toEqual([[], theme.ui.background.hex]);
    });

    it("takes an override", async () => {
      expect((await show(KEEL, { options: { overrides: { mem_box: "#123456" } } })).at("╭").fg).toBe("#123456");
    });

    it("logs a broken colour", async () => {
      const { complaints } = await show(KEEL, { damage: (text) => text.replace('[title]="#', "$&z") });
      expect(complaints.join()).toMatch(/Invalid hex/);
    });
  });
}
