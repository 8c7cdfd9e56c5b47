import { parse as parseToml } from "smol-toml";
import { expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { alacritty } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { instructions } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { askTerminal, colorsOf, THEMES, useDisplay } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

const VERSIONS = [
  {
    id: "current/alacritty",
    format: "toml",
    install: (theme, text) => {
      const { file, line } = instructions("alacritty", theme);
      return { [file]: text, ".config/alacritty/alacritty.toml": ["[general]", line.split(", under")[0]] };
    },
  },
  { id: "alacritty", format: "yaml", install: (_, text) => ({ ".config/alacritty/alacritty.yml": text }) },
];

for (const { id, format, install } of VERSIONS) {
  describeWith([id, "Xvfb"], `Alacritty, on ${format}`, (program, xvfb) => {
    const display = useDisplay(xvfb);
    const start = (theme, text) => askTerminal([program, "-e"], install(theme, text), display);

    it.each(THEMES)("starts on %s with no warning, and reports its colours", async (_, theme) => {
      // Alacritty reports the cursor's colour only once a program has changed it.
      const { cursor: _cursor, ...colors } = colorsOf(theme);
      expect(start(theme, await emitText(theme, alacritty({ format })))).toMatchObject({ said: "", colors });
    });

    it("notices an unknown key and a bad colour", async () => {
      const text = await emitText(dusk, alacritty({ format }));
      const { said } = start(dusk, text.replace("footer_bar", "foot_bar").replace('"#171b24"', '"#17"'));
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
