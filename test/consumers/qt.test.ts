import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, it } from "vitest";
import { extend, resolve } from "../../src/index.ts";
import { commandFor, showing, useX, X11 } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { dawn, dusk } from "../support/themes.ts";

const windowOf = ({ ui }) => ui.background.blend(ui.foreground, 0.04);
/** Fusion's own window colour. */
const UNTHEMED = "#efefef";

for (const id of ["qt5ct", "qt6ct"]) {
  describeWith([id, ...X11], `the qt port, in ${id}`, (program) => {
    const display = useX();
    const app = ["env", "QT_QPA_PLATFORMTHEME=qt5ct", program];
    const files = {
      [`.config/${id}/${id}.conf`]: [
        "[Appearance]",
        "custom_palette=false",
        "style=Fusion",
        "",
        "[Interface]",
        "wheel_scroll_lines=3",
      ],
    };

    itFollowsSteps("qt", { files }, ({ home, theme }) => showing(display, home, app, [windowOf(theme)]));

    it("shows a theme with awkward metadata", async () => {
      await showing(display, (await followSteps("qt", dawn)).home, app, [windowOf(resolve(dawn))]);
    });

    it("keeps Qt's own colours when a list is short", async () => {
      const { home } = await followSteps("qt", DARK, { damage: (text) => text.replace(/=(#\w+, ){3}/, "=") });
      await showing(display, home, app, [UNTHEMED]);
    });
  });
}

describeWith(["plasma/plasma-apply-colorscheme", "plasma/kdialog", ...X11], "the kde port", (apply, kdialog) => {
  const display = useX();
  const app = ["env", "QT_QPA_PLATFORMTHEME=kde", ...commandFor(kdialog), "--inputbox", "A question", "An answer"];
  const script = `#!/bin/sh\nexec ${commandFor(apply).join(" ")} "$@"\n`;
  /** Filled in when the display is there. */
  const env = {};
  beforeAll(() => {
    const dir = folder();
    writeFileSync(join(dir, "plasma-apply-colorscheme"), script, { mode: 0o755 });
    Object.assign(env, display.variables, { PATH: [dir, process.env.PATH].join(delimiter) });
  });
  const colorsOf = (theme) => [windowOf(theme), theme.ui.background, theme.ui.accent];
  const files = {
    ".config/kdeglobals": ["[General]", "ColorScheme=Mine", "[Colors:Window]", "BackgroundNormal=101,67,33"],
  };

  itFollowsSteps("kde", { files, env }, ({ home, theme }) => showing(display, home, app, colorsOf(theme)));

  it("shows a changed theme of the same name, with awkward metadata", async () => {
    const { home } = await followSteps("kde", extend(dusk, { name: "dawn-test" }), { env });
    await followSteps("kde", dawn, { env, home });
    await showing(display, home, app, colorsOf(resolve(dawn)));
  });

  it("keeps KDE's own colour for a broken key", async () => {
    const damage = (text) => text.replace("[Colors:Window]", "[Colors:Widow]");
    const { home } = await followSteps("kde", DARK, { env, damage });
    await showing(display, home, app, ["#eff0f1", DARK.ui.background]);
  });
});
