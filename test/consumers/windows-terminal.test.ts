import { expect, it } from "vitest";
import { resolve, windowsTerminal } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, LIGHT } from "../support/install.ts";
import { folder, read } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

// From the pages "Color schemes" and "Themes" of Windows Terminal's documentation.
const ANSI = `black red green yellow blue purple cyan white
  brightBlack brightRed brightGreen brightYellow brightBlue brightPurple brightCyan brightWhite`.split(/\s+/);
const schemeFaults = faultsAgainst(
  shape({ name: TEXT, ...each([...ANSI, "foreground", "background", "cursorColor", "selectionBackground"], COLOR) }),
);
const themeFaults = faultsAgainst(
  shape({
    name: TEXT,
    ...each("tab tabRow", shape(each("background unfocusedBackground", COLOR))),
    window: shape({ applicationTheme: { enum: ["dark", "light"] } }),
  }),
);

it.each(THEMES)(
  "gives Windows Terminal a scheme and a theme with their documented keys for %s",
  async (name, theme) => {
    const { terminal, background } = resolve(theme);
    const scheme = JSON.parse(await emitText(theme, windowsTerminal()));
    expect(schemeFaults(scheme)).toEqual([]);
    expect(ANSI.map((key) => scheme[key])).toEqual(inHex(terminal.ansi));
    expect(scheme).toMatchObject({ name, background: terminal.background.hex });
    const tabs = JSON.parse(await emitText(theme, windowsTerminal({ part: "theme" })));
    expect(themeFaults(tabs)).toEqual([]);
    expect(tabs).toMatchObject({ name, window: { applicationTheme: background } });
  },
);

const SETTINGS = "Local/Packages/Microsoft.WindowsTerminal_8wekyb3d8bbwe/LocalState/settings.json";

it.each([{}, { profiles: { defaults: { font: { size: 9 } }, list: [] }, schemes: [{ name: "Mine" }] }])(
  "shows a dark and then a light theme, by the steps, in the settings %j",
  async (own) => {
    const home = folder({ [SETTINGS]: JSON.stringify(own) });
    for (const theme of [DARK, LIGHT]) {
      await followSteps("windows-terminal", theme, { home, env: { LOCALAPPDATA: `${home}/Local` } });
      const { schemes, profiles } = JSON.parse(read(home, SETTINGS));
      expect(schemes.find(({ name }) => name === profiles.defaults.colorScheme).background).toBe(
        theme.terminal.background.hex,
      );
      expect(profiles).toMatchObject(own.profiles ?? {});
    }
  },
);

it("notices an unknown key", async () => {
  const scheme = await emitText(dusk, windowsTerminal());
  expect(schemeFaults(JSON.parse(scheme.replace("purple", "magenta"))).join()).toContain("magenta");
  const tabs = await emitText(dusk, windowsTerminal({ part: "theme" }));
  expect(themeFaults(JSON.parse(tabs.replace("tabRow", "tabBar"))).join()).toContain("tabBar");
});
