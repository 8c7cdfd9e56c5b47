import { parse as parseToml } from "smol-toml";
import { expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { alacritty } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { read } from "../support/project.ts";
import { askTerminal, colorsOf, THEMES, useDisplay } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

const VERSIONS = [
  {
    id: "current/alacritty",
    format: "toml",
    version: "0.17.0",
    files: {
      ".config/alacritty/alacritty.toml": ["[general]", 'import = ["~/keys.toml"]', "[env]", 'MINE = "kept"'],
      "keys.toml": ["[scrolling]", "history = 5"],
    },
    rival: { ".alacritty.toml": ["[colors.primary]", 'background = "#123456"'] },
  },
  {
    id: "alacritty",
    format: "yaml",
    version: "0.11.0",
    files: { ".alacritty.yml": ["env:", "  MINE: kept"] },
    rival: { ".alacritty.yml": ["colors:", "  primary:", '    background: "#123456"'] },
  },
];

for (const { id, format, version, files, rival } of VERSIONS) {
  describeWith([id, "Xvfb"], `Alacritty, on ${format}`, (program, xvfb) => {
    const display = useDisplay(xvfb);
    // Alacritty reports the cursor's colour only once a program has changed it.
    const expected = (theme) => ({ said: "", colors: { ...colorsOf(theme), cursor: undefined } });
    const start = ({ home }) => {
      const { said, colors } = askTerminal(
        [program, "-e", "sh", "-c", 'echo "$MINE" >mine; exec "$@"', "sh"],
        home,
        display,
      );
      return { said, colors: { ...colors, cursor: undefined } };
    };

    it.each(THEMES.slice(0, 3))("starts on %s with no warning, and reports its colours", async (_, theme) => {
      expect(start(await followSteps("alacritty", theme, { version }))).toEqual(expected(theme));
    });

    itFollowsSteps("alacritty", { version, files }, ({ home, theme, isUsers, overruling }) => {
      expect(start({ home })).toEqual(expected(theme));
      expect([read(home, "mine").trim(), overruling]).toEqual([isUsers ? "kept" : "", []]);
    });

    it("lets the user's older colours win, as the steps warn", async () => {
      const installed = await followSteps("alacritty", dusk, { version, files: rival });
      expect([start(installed).colors.background, installed.overruling.length]).toEqual(["#123456", 1]);
    });

    it("notices an unknown key and a bad colour", async () => {
      const damage = (text) => text.replace("footer_bar", "foot_bar").replace('"#171b24"', '"#17"');
      const { said } = start(await followSteps("alacritty", dusk, { version, damage }));
      expect(said).toMatch(/#17\b/);
      // Alacritty's YAML reader passes over a key that it does not know.
      if (format === "toml") expect(said).toContain("foot_bar");
    });
  });
}

it("writes the same keys and colours in YAML as in TOML", async () => {
  const yaml = parseYaml(await emitText(dusk, alacritty({ format: "yaml" })));
  expect(yaml).toEqual(parseToml(await emitText(dusk, alacritty())));
});
