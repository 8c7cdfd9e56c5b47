import { delimiter } from "node:path";
import { expect, it } from "vitest";
import { extend, i3, sway } from "../../src/index.ts";
import { expectAroundWindows, headless, startSway, useX, WAYLAND, whileRunning, X11 } from "../support/desktop.ts";
import { emit } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { stop } from "../support/terminals.ts";
import { dawn } from "../support/themes.ts";
import { pathWith, runIn } from "../support/tools.ts";

const USERS = [
  "# i3 config file (v4)",
  "set $mod Mod4",
  "font pango:monospace 9",
  "bindsym $mod+q kill",
  "client.focused #654321 #654321 #ffffff",
];
const LONG = extend(dawn, { name: "long", meta: { description: "é word".repeat(2000) } });
const frames = ({ ui, statusline }) => [statusline.normal.a.bg, ui.inactiveBar, ui.border];
const damage = (text: string) => text.replace("client.urgent", "client.urgnet");

/** A config with a bar in the port's colours. */
async function withBar(port) {
  const colors = await emit(DARK, port({ part: "bar", overrides: { background: "#123456" } }));
  return [...USERS, "bar {", ...colors, "}"];
}

describeWith([...WAYLAND, "foot"], "the sway port", (program) => {
  const check = (home: string) =>
    runIn(home, [program, "--validate"], headless(folder())).stderr.match(/Error on line.*/g);
  async function expectShown(home: string, colors) {
    expect(check(home)).toBeNull();
    const { server, ...display } = await startSway(home);
    await expectAroundWindows(display, home, ["foot", "cat"], colors).finally(() => stop(server));
  }

  itFollowsSteps("sway", { files: { ".config/sway/config": USERS }, isUnpacked: true }, ({ home, theme }) =>
    expectShown(home, frames(theme)),
  );

  it("colours swaybar", async () =>
    expectShown(folder({ ".config/sway/config": await withBar(sway) }), ["#123456", DARK.statusline.normal.a.bg]));

  it("takes long and awkward metadata, and refuses a broken command", async () => {
    expect(check((await followSteps("sway", LONG, { isUnpacked: true })).home)).toBeNull();
    expect(check((await followSteps("sway", DARK, { isUnpacked: true, damage })).home)?.[0]).toContain("urgnet");
  });
});

describeWith(["i3", "i3bar", "xterm", ...X11], "the i3 port", (program, bar) => {
  const display = useX();
  const check = (home: string) => runIn(home, [program, "-C"]).stdout.match(/ERROR.*/g);
  async function expectShown(home: string, colors) {
    expect(check(home)).toBeNull();
    // i3's own config starts a screen locker and the machine's autostart programs, if it can find them.
    const alone = ["env", `PATH=${pathWith(bar).PATH.split(delimiter)[0]}`, program];
    await whileRunning(display, home, alone, () => expectAroundWindows(display, home, ["xterm", "-e", "cat"], colors));
  }

  itFollowsSteps("i3", { files: { ".i3/config": USERS } }, ({ home, theme }) => expectShown(home, frames(theme)));

  it("colours i3bar", async () =>
    expectShown(folder({ ".config/i3/config": await withBar(i3) }), ["#123456", DARK.statusline.normal.a.bg]));

  it("takes long and awkward metadata, and refuses a broken command", async () => {
    expect(check((await followSteps("i3", LONG)).home)).toBeNull();
    expect(String(check((await followSteps("i3", DARK, { damage })).home))).toContain("urgnet");
  });
});
