// The terminals whose steps end in their preferences.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { oneLine } from "../../transforms/text/quote.ts";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { REPOSITORY, read } from "../support/project.ts";
import { askTerminal, colorsOf, homeIn, useDisplay } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

const PROFILE = "com/gexperts/Tilix/profiles/2b7c4080-0ddd-46c5-8f23-563fd3ba789d";
const TERMINALS = [
  {
    target: "tilix",
    flags: [],
    settings: ".config/glib-2.0/settings/keyfile",
    own: [`[${PROFILE}]`, "background-color='#123456'", "use-theme-colors=true", "scrollback-lines=4321"],
    broken: replacing('"palette"', '"pallet"'),
  },
  {
    target: "xfce4-terminal",
    flags: ["--disable-server"],
    settings: ".config/xfce4/terminal/terminalrc",
    own: ["[Configuration]", "ColorBackground=#123456", "ColorUseTheme=TRUE", "ScrollingLines=4321"],
    broken: replacing("Name=", "Title="),
  },
];

for (const { target, flags, settings, own, broken } of TERMINALS) {
  describeWith([target, "dbus-run-session", "/usr/bin/python3", "Xvfb"], target, (program, withBus, python, xvfb) => {
    const display = useDisplay(xvfb);
    const variables = (home: string) => ({
      ...display,
      XDG_RUNTIME_DIR: home,
      GSETTINGS_BACKEND: "keyfile",
      GIO_USE_VFS: "local",
      NO_AT_BRIDGE: undefined,
    });

    function choose({ meta, name, terminal }, home: string) {
      const saved = [
        terminal.foreground,
        terminal.background,
        terminal.cursor,
        terminal.selectionBackground,
        ...terminal.ansi,
      ].join(" ");
      const chooser = [
        join(REPOSITORY, "test/support/choose-preset.py"),
        oneLine(meta.displayName ?? name),
        join(home, settings),
        saved,
      ];
      const options = { env: homeIn(home, variables(home)), encoding: "utf8", timeout: 170_000 } as const;
      const { stdout, stderr } = spawnSync(withBus, [python, ...chooser, program, ...flags, "--preferences"], options);
      return /^(?:chosen|not among .*)$/m.exec(stdout)?.[0] ?? stderr;
    }

    itDarkThenLight(
      "offers the scheme, and then has its colours",
      target,
      { files: { [settings]: own } },
      (theme, { home, hasOwnConfig }) => {
        expect(choose(theme, home)).toBe("chosen");
        expect(askTerminal([withBus, program, ...flags, "-x"], home, variables(home)).colors).toEqual(colorsOf(theme));
        expect(read(home, settings).includes("4321")).toBe(hasOwnConfig);
      },
    );

    it("does not offer a broken scheme", async () => {
      expect(choose(resolve(dusk), (await followSteps(target, dusk, broken)).home)).toMatch(/^not among/);
    });
  });
}
