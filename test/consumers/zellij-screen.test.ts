import { expect, it } from "vitest";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { onScreen } from "../support/screen.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

describeWith(["zellij/zellij", "tmux"], "Zellij", (zellij) => {
  // Its socket and its log are the test's own.
  const variables = (home: string) => ({ ZELLIJ_SOCKET_DIR: `${home}/sockets`, TMPDIR: home, SHELL: "/bin/sh" });

  async function session(home: string) {
    const quiet = "--show-startup-tips false --show-release-notes false --session-serialization false";
    const launch = { command: `${zellij} --session test options ${quiet}`, home, env: variables(home) };
    try {
      return await onScreen(launch, (screen) => screen.showing("Tab #1", "Pane #1", "PANE"));
    } finally {
      runIn(home, [zellij, "kill-session", "test"], variables(home));
    }
  }
  const files = { ".config/zellij/config.kdl": ['theme "nord"', "simplified_ui true"] };

  itDarkThenLight("paints its bars and frames", "zellij", { files }, async ({ statusline, ui }, { home }) => {
    const screen = await session(home);
    const { fg, bg } = statusline.tabline.selected;
    expect(screen.at("Tab #1")).toMatchObject({ fg: fg.hex, bg: bg.hex });
    expect(screen.at("Pane #1").fg).toBe(ui.accent.hex);
    expect(screen.colors.filter((color) => typeof color === "number")).toEqual([]);
  });

  it("refuses a theme that lacks a colour", async () => {
    const { home } = await followSteps("zellij", dusk, replacing("emphasis_3", "emphasis_4"));
    const { status, stdout, stderr } = runIn(home, [zellij, "setup", "--check"], variables(home));
    expect(status).not.toBe(0);
    expect(stdout + stderr).toContain("emphasis_3");
  });
});
