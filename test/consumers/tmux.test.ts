import { join } from "node:path";
import { expect, it } from "vitest";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { onScreen } from "../support/screen.ts";
import { installed, KEEL, patched, runIn, THEMES } from "../support/tools.ts";

for (const id of ["tmux", "tools-current/tmux"]) {
  describeWith([id, "tmux"], `the tmux port, in ${id}`, (tmux) => {
    /** Sources ~/.tmux.conf in a new server, and lists the options. */
    function load(home: string) {
      const run = (...args: string[]) => runIn(home, [tmux, "-S", join(home, "socket"), "-f", "/dev/null", ...args]);
      try {
        run("new-session", "-d", "cat");
        const { stdout, stderr } = run("source-file", ".tmux.conf");
        const listed = run("show", "-g", ";", "show", "-gw").stdout.matchAll(/^(\S+) "?(.*?)"?$/gm);
        return { complaints: stdout + stderr, options: Object.fromEntries([...listed].map((match) => match.slice(1))) };
      } finally {
        run("kill-server");
      }
    }

    async function activated(theme, changes?) {
      const { home, line } = await installed("tmux", theme, changes);
      writeFiles(home, { ".tmux.conf": [line] });
      return home;
    }

    it.each(THEMES)("loads $name without a word", async (theme) => {
      const { complaints, options } = load(await activated(theme));
      expect(complaints).toBe("");
      expect(options).toMatchObject({
        "mode-style": `fg=${theme.ui.selectionText},bg=${theme.ui.selection}`,
        "copy-mode-match-style": `fg=${theme.ui.searchText},bg=${theme.ui.search}`,
        "clock-mode-colour": theme.ui.accent.hex,
      });
    });

    it("paints the status line, and the active border by the pane's mode", async () => {
      const home = await activated(KEEL);
      const inner = `${tmux} -u -T RGB -S ${home}/socket`;
      const command = `${inner} new-session -n chosen cat \\; new-window -d -n other cat \\; split-window cat`;
      const { normal, tabline } = KEEL.statusline;
      try {
        await onScreen({ command, home }, async ({ showing, press }) => {
          const screen = await showing("chosen", "other", "──");
          expect(screen.at("chosen")).toMatchObject({ fg: tabline.selected.fg.hex, bg: tabline.selected.bg.hex });
          expect(screen.at("other")).toEqual({ fg: normal.c.fg.hex, bg: normal.c.bg.hex });
          expect(screen.at(/─$/m).fg).toBe(KEEL.ui.accent.hex);
          press("C-b", "[");
          await expect.poll(async () => (await showing()).at(/─$/m).fg, { timeout: 60_000 }).toBe(KEEL.ui.yellow.hex);
        });
      } finally {
        runIn(home, [tmux, "-S", join(home, "socket"), "kill-server"]);
      }
    });

    /** Starts a server on the config that tmux finds by itself. Gives what commands print, one after the other. */
    function ask(home: string, ...commands: string[][]) {
      const run = (args: string[]) => runIn(home, [tmux, "-S", join(home, "socket"), ...args]);
      try {
        run(["new-session", "-d", "cat"]);
        return commands.map(run).map(({ stdout, stderr }) => (stdout + stderr).trim());
      } finally {
        run(["kill-server"]);
      }
    }
    const ACCENT = ["show", "-gv", "clock-mode-colour"];

    itFollowsSteps(
      "tmux",
      { files: { ".tmux.conf": ["set -g base-index 1", "set -g clock-mode-colour red"] } },
      ({ home, theme, isUsers }) => {
        expect(ask(home, ACCENT, ["show", "-gv", "base-index"])).toEqual([theme.ui.accent.hex, isUsers ? "1" : "0"]);
      },
    );

    it("lets an older status-bg win, as the steps warn", async () => {
      const files = { ".tmux.conf": ["set -g status-bg '#123456'", "# set -g status-fg red"] };
      const { home, overruling } = await followSteps("tmux", KEEL, { files });
      expect(overruling).toEqual([files[".tmux.conf"][0]]);
      try {
        const command = `${tmux} -u -T RGB -S ${home}/socket new-session -n chosen cat`;
        const { at } = await onScreen({ command, home }, ({ showing }) => showing("chosen"));
        expect(at(/(?<=chosen.{10}) /).bg).toBe("#123456");
      } finally {
        runIn(home, [tmux, "-S", join(home, "socket"), "kill-server"]);
      }
    });

    it("starts a pair dark, and follows the terminal where it can, beside the user's own hook", async () => {
      const own = id === "tmux" ? [] : ["set-hook -g client-light-theme 'set -g @mine ran'"];
      const { home, file } = await followSteps("tmux", PAIR, { files: { ".tmux.conf": own } });
      expect(ask(home, ["source-file", file], ACCENT)).toEqual(["", DARK.ui.accent.hex]);
      if (id === "tmux") return;
      const inner = [tmux, "-S", join(home, "second")];
      const shown = (option) => runIn(home, [...inner, "show", "-gv", option]).stdout.trim();
      try {
        await onScreen(
          { command: `${inner.join(" ")} new-session -n chosen cat`, home },
          async ({ showing, press }) => {
            await showing("chosen");
            // What a terminal sends when the desktop changes.
            for (const [code, theme] of [
              [2, LIGHT],
              [1, DARK],
            ]) {
              press("-l", `\x1b[?997;${code}n`);
              await expect.poll(() => shown("clock-mode-colour"), { timeout: 60_000 }).toBe(theme.ui.accent.hex);
            }
            expect(shown("@mine")).toBe("ran");
          },
        );
      } finally {
        runIn(home, [...inner, "kill-server"]);
      }
    });

    it("takes overrides, patched into a user's config", () => {
      const call = 'tmux({ overrides: { "window-style.bg": "#123456" } })';
      const { home } = patched(".tmux.conf", ["set -g base-index 1", "# THEME", "# END", "set -g mouse on"], call);
      expect(load(home)).toMatchObject({
        complaints: "",
        options: { "base-index": "1", mouse: "on", "window-style": "bg=#123456" },
      });
    });

    if (id !== "tmux") {
      it("knows every option that older versions pass over", async () => {
        const damage = (text: string) => text.replaceAll("set -gq", "set -g");
        expect(load(await activated(KEEL, { damage })).complaints).toBe("");
      });
    }

    it.each([
      ["status-style", "status-stile", /invalid option/],
      ["fg=#", "fg=#z", /invalid style/],
    ])("complains when %s is broken", async (right, wrong, complaint) => {
      const home = await activated(KEEL, { damage: (text) => text.replace(right, wrong) });
      expect(load(home).complaints).toMatch(complaint);
    });
  });
}
