import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { commandFor, linesWith, showing, useWayland, WAYLAND } from "../support/desktop.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { dawn } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

// Waybar's own list has modules that call on the machine's sound and music servers.
const MODULES = {
  height: 30,
  spacing: 4,
  "modules-left": ["sway/workspaces"],
  "modules-right": ["cpu", "memory", "disk", "clock"],
  cpu: { format: "cpu {usage}%" },
  memory: { format: "memory {}%", states: { critical: 0 } },
  disk: { format: "disk {percentage_used}%", states: { warning: 0 } },
};
const STYLE = ".config/waybar/style.css";
const USERS = {
  [STYLE]: [
    "window#waybar { background: #654321; border-bottom: 3px solid; }",
    "#cpu { border-left: 9px solid #123456; }",
  ],
};

for (const id of ["waybar", "desktop/waybar"]) {
  describeWith([id, ...WAYLAND], `the waybar port, in ${id}`, (waybar) => {
    const display = useWayland();
    const command = () => [...commandFor(waybar), "-c", `${folder({ config: JSON.stringify(MODULES) })}/config`];
    const complaints = async (home: string, colors) =>
      linesWith(/\.css:\d/, await showing(display, home, command(), colors));
    const colorsOf = ({ statusline: { normal, error } }) => [normal.a.bg, normal.b.bg, normal.c.bg, error.bg];

    itFollowsSteps("waybar", { files: USERS }, async ({ home, theme, isUsers }) => {
      expect(await complaints(home, [...colorsOf(theme), ...(isUsers ? ["#123456"] : [])])).toEqual([]);
    });

    it("gives the user's own rules its named colours, for a theme with awkward metadata", async () => {
      const files = { [STYLE]: ["window#waybar { background: @focused_bg; }", "#cpu { background: @bar_ok; }"] };
      const options = { part: "colors", overrides: { bar_ok: "#123456" } };
      const { home } = await followSteps("waybar", dawn, { files, options });
      expect(await complaints(home, [resolve(dawn).statusline.normal.a.bg, "#123456"])).toEqual([]);
    });

    it("refuses a broken rule", async () => {
      const { home } = await followSteps("waybar", DARK, { damage: (text) => text.replace("  color:", "  colour:") });
      const { stdout, stderr } = runIn(home, command(), display.variables);
      expect(stdout + stderr).toMatch(/keel-dark\.css:\d+.*colour/);
    });
  });
}
