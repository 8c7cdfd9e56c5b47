import { join } from "node:path";
import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { commandFor, linesWith, showing, useX, X11 } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { REPOSITORY, writeFiles } from "../support/project.ts";
import { dawn } from "../support/themes.ts";

const settings = (...lines: string[]) =>
  Object.fromEntries(
    ["3.0", "4.0"].map((version) => [`.config/gtk-${version}/settings.ini`, ["[Settings]", ...lines]]),
  );
const USERS = {
  ...settings("gtk-theme-name=HighContrast", "gtk-enable-animations=false"),
  ".config/gtk-4.0/gtk.css": [
    "@define-color window_bg_color #654321;",
    "progressbar progress { background: #123456; }",
  ],
};

for (const [title, id, kind, version] of [
  ["GTK 3", "/usr/bin/python3", "3.0", "3.24"],
  ["GTK 4.8", "/usr/bin/python3", "4.0", "4.8"],
  ["libadwaita 1.2", "/usr/bin/python3", "adw", "4.8"],
  ["the current GTK 4", "desktop/python3", "4.0", undefined],
  ["the current libadwaita", "desktop/python3", "adw", undefined],
]) {
  describeWith([id, "desktop/python3", ...X11], `the gtk port, in ${title}`, (python) => {
    const display = useX();
    const app = [...commandFor(python), join(REPOSITORY, "test/support/gtk-app.py"), kind];
    const complaints = async (home: string, colors, env = []) =>
      linesWith(/\.css|theme pars/i, await showing(display, home, ["env", ...env, ...app], colors));
    const colorsOf = ({ ui }) => [
      ui.background,
      ui.accent,
      ...(kind === "adw" ? [] : [ui.selection, ui.error, ui.border]),
    ];

    itFollowsSteps("gtk", { files: USERS, version }, async ({ home, theme, isUsers }) => {
      const own = isUsers && kind !== "3.0" ? ["#123456"] : [];
      expect(await complaints(home, [...colorsOf(theme), ...own])).toEqual([]);
    });

    it("takes overrides and awkward metadata, and complains only of a broken line", async () => {
      const options = { overrides: { accent_bg_color: "#123456" } };
      const damage = (text) => `${text}label { colour: red; }\n`;
      const { home } = await followSteps("gtk", dawn, { version, options, damage });
      const said = await complaints(home, [resolve(dawn).ui.background, "#123456"]);
      expect(said).not.toEqual([]);
      expect(said.filter((line) => !line.includes("colour"))).toEqual([]);
    });

    it("shows a pair's light half, and its dark half if it can be told to", async () => {
      const { home } = await followSteps("gtk", PAIR, { version });
      expect(await complaints(home, colorsOf(LIGHT))).toEqual([]);
      const preference = version ? "gtk-application-prefer-dark-theme=true" : "gtk-interface-color-scheme=dark";
      if (kind !== "adw") writeFiles(home, settings("gtk-theme-name=keel", preference));
      const half = kind === "adw" && version ? LIGHT : DARK;
      expect(await complaints(home, colorsOf(half), ["ADW_DEBUG_COLOR_SCHEME=prefer-dark"])).toEqual([]);
    });
  });
}
