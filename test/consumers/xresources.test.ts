import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { resolve, xresources } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { instructions, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { askTerminal, colorsOf, homeIn, THEMES, useDisplay } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

describeWith(["xrdb", "xterm", "Xvfb"], "X resources", (xrdb, xterm, xvfb) => {
  const display = useDisplay(xvfb);
  function load(theme, text) {
    const { file, line } = instructions("xresources", theme);
    const env = homeIn(folder({ [file]: text }), display);
    const { stdout, stderr } = spawnSync("sh", ["-c", `${xrdb} -remove; ${line}; ${xrdb} -query`], {
      env,
      encoding: "utf8",
    });
    const rows = stdout.trim().split("\n");
    return { warnings: stderr, resources: Object.fromEntries(rows.map((row) => row.split(":\t"))) };
  }

  it.each(THEMES)("of %s load in xrdb and in xterm with no warning", async (_, theme) => {
    const { warnings, resources } = load(theme, await emitText(theme, xresources()));
    expect(warnings).toBe("");
    expect(Object.keys(resources)).toHaveLength(24);
    expect(resources["*.highlightColor"]).toBe(resolve(theme).terminal.selectionBackground.hex);
    expect(askTerminal([xterm, "-fa", "monospace", "-e"], {}, display)).toEqual({ said: "", colors: colorsOf(theme) });
  });

  itFollowsSteps(
    "xresources",
    { env: display, files: { ".Xresources": ["*.background: #123456", "XTerm*saveLines: 50"] } },
    ({ home, theme, said }) => {
      const start = () => askTerminal([xterm, "-fa", "monospace", "-e"], {}, display).colors;
      expect([said, start()]).toEqual(["", colorsOf(theme)]);
      // As the next login does.
      spawnSync(xrdb, ["-load", ".Xresources"], { cwd: home, env: homeIn(home, display) });
      expect(start()).toEqual(colorsOf(theme));
    },
  );

  it("draw a warning for a broken line and for a bad colour", async () => {
    const text = await emitText(dusk, xresources());
    expect(load(dusk, text.replace("color1:", "color1")).warnings).toContain("colon missing");
    load(dusk, text.replace("#171b24", "#17"));
    expect(askTerminal([xterm, "-fa", "monospace", "-e"], {}, display).said).toContain("#17");
  });
});
