// Displays and a session bus of the tests' own, and what stands on those displays.
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, vi } from "vitest";
import { APPS } from "./programs.ts";
import { folder, read } from "./project.ts";
import { bareEnvironment } from "./screen.ts";
import { stop, useDisplay } from "./terminals.ts";

const PATIENCE = { timeout: 90_000, interval: 100 };

/** What `useWayland` and `useX` need. */
export const WAYLAND = ["desktop/sway", "grim", "dbus-daemon"];
export const X11 = ["Xvfb", "import", "dbus-daemon"];

/** A display: the variables that lead to it, and a command that prints its picture as a PPM. */
export interface Display {
  readonly variables: Record<string, string | undefined>;
  readonly camera: readonly string[];
}

/** The command for a program. An unpacked one gets its own suite's plugins, and the libraries in subfolders. */
export function commandFor(program: string): string[] {
  if (!program.startsWith(APPS)) return [program];
  const usr = join(program, "../../root/usr");
  const libs = join(
    usr,
    "lib",
    readdirSync(join(usr, "lib")).find((name) => name.endsWith("-linux-gnu")),
  );
  const loader = readdirSync(libs).find((name) => name.startsWith("ld-linux-"));
  return [
    "env",
    `XDG_DATA_DIRS=${usr}/share:/usr/share`,
    `GI_TYPELIB_PATH=${libs}/girepository-1.0`,
    `GIO_MODULE_DIR=${libs}/gio/modules`,
    `QT_PLUGIN_PATH=${libs}/qt6/plugins`,
    `PYTHONHOME=${usr}`,
    join(libs, loader),
    "--library-path",
    [libs, `${libs}/pulseaudio`, `${libs}/libproxy`, `${usr}/lib`].join(":"),
    join(usr, "bin", basename(program)),
  ];
}

/** A session bus that starts no service, and no system bus at all. */
function useBus(variables: Display["variables"]) {
  let bus: ChildProcess;
  beforeAll(async () => {
    const dir = folder({
      "bus.conf": `<busconfig><type>session</type><listen>unix:tmpdir=/</listen><policy context="default">
        <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`,
    });
    const address = `unix:path=${dir}/bus`;
    const flags = [`--config-file=${dir}/bus.conf`, `--address=${address}`, "--print-address"];
    bus = spawn("dbus-daemon", flags, { stdio: ["ignore", "pipe", "ignore"] });
    await once(bus.stdout, "data");
    Object.assign(variables, {
      DBUS_SESSION_BUS_ADDRESS: address,
      DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${dir}/none`,
      XDG_RUNTIME_DIR: variables.XDG_RUNTIME_DIR ?? dir,
      // Else each new home has the fonts indexed again.
      XDG_CACHE_HOME: dir,
      GSETTINGS_BACKEND: "keyfile",
      GSK_RENDERER: "cairo",
      GDK_DISABLE: "gl,vulkan",
      GTK_A11Y: "none",
      NO_AT_BRIDGE: "1",
      QT_XCB_GL_INTEGRATION: "none",
    });
  });
  afterAll(() => stop(bus));
}

/** The variables under which sway needs neither a screen nor a GPU. */
export const headless = (dir: string) => ({
  XDG_RUNTIME_DIR: dir,
  WLR_BACKENDS: "headless",
  WLR_RENDERER: "pixman",
  WLR_LIBINPUT_NO_DEVICES: "1",
});

/** Starts sway in a home, with its sockets in a new folder. */
export async function startSway(home: string) {
  const dir = folder();
  // sway starts its bar and its wallpaper by name.
  const env = bareEnvironment(home, { ...headless(dir), PATH: `${process.env.PATH}:${APPS}/desktop/bin` });
  const server = spawn(join(APPS, "desktop/bin/sway"), [], { env, stdio: "ignore" });
  const control = await vi.waitUntil(() => readdirSync(dir).find((name) => name.startsWith("sway-ipc")), PATIENCE);
  await vi.waitUntil(() => existsSync(join(dir, "wayland-1")), PATIENCE);
  const variables = { XDG_RUNTIME_DIR: dir, WAYLAND_DISPLAY: "wayland-1", SWAYSOCK: join(dir, control) };
  return { server, variables, camera: ["grim", "-t", "ppm", "-"] };
}

/** An empty Wayland display and a bus, for the length of a suite. */
export function useWayland(): Display {
  const display = { variables: {}, camera: [] };
  let server: ChildProcess;
  beforeAll(async () => {
    const config = ["xwayland disable", "swaybg_command -", "default_border none", "output * mode 640x480"];
    const sway = await startSway(folder({ ".config/sway/config": config }));
    Object.assign(display.variables, sway.variables);
    [server, display.camera] = [sway.server, sway.camera];
  });
  afterAll(() => stop(server));
  useBus(display.variables);
  return display;
}

/** An empty X display and a bus, for the length of a suite. */
export function useX(): Display {
  const variables = useDisplay("Xvfb");
  useBus(variables);
  return { variables, camera: ["import", "-silent", "-window", "root", "-depth", "8", "ppm:-"] };
}

/** The colours that 30 or more pixels of a display have. */
export async function colorsOn({ variables, camera: [program, ...args] }: Display): Promise<string[]> {
  const options = { env: bareEnvironment(variables.XDG_RUNTIME_DIR, variables), maxBuffer: 1 << 26 };
  const { stdout } = await promisify(execFile)(program, args, { ...options, encoding: "buffer" });
  const counts = new Map<number, number>();
  for (let at = stdout.indexOf("\n255\n") + 5; at < stdout.length; at += 3) {
    const pixel = stdout.readUIntBE(at, 3);
    counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  }
  return [...counts].flatMap(([pixel, count]) => (count < 30 ? [] : `#${pixel.toString(16).padStart(6, "0")}`));
}

/** Runs a command on a display until `look` is done, and gives all that it printed. */
export async function whileRunning(display: Display, home: string, [program, ...args]: string[], look, input = "") {
  // fuzzel 1.8 does not go by HOME.
  const env = bareEnvironment(home, { ...display.variables, XDG_CONFIG_HOME: join(home, ".config") });
  // A file, since the program's own children would hold a pipe open.
  const dir = folder({ input });
  const [from, to] = [openSync(join(dir, "input"), "r"), openSync(join(dir, "said"), "a")];
  const app = spawn(program, args, { cwd: home, env, stdio: [from, to, to] });
  for (const descriptor of [from, to]) closeSync(descriptor);
  const ended = once(app, "exit");
  try {
    await look(() => app.exitCode !== null || app.signalCode !== null);
  } catch (error) {
    const end = app.signalCode ?? app.exitCode;
    error.message += `\nThe program ${end === null ? "" : `ended with ${end}, and `}said:\n${read(dir, "said")}`;
    throw error;
  } finally {
    app.kill("SIGKILL");
    await ended;
  }
  return read(dir, "said");
}

/** Waits until a display shows all these colours, or the program has ended, and expects them. */
export async function expectColors(display: Display, colors: readonly unknown[], hasEnded = () => false) {
  const wanted = colors.map(String);
  let seen: string[] = [];
  const missing = () => wanted.filter((hex) => !seen.includes(hex));
  const deadline = Date.now() + PATIENCE.timeout;
  while (missing().length > 0 && !hasEnded() && Date.now() < deadline) {
    await new Promise((resume) => setTimeout(resume, PATIENCE.interval));
    seen = await colorsOn(display);
  }
  expect(missing(), "colours that are not on the display").toEqual([]);
}

/** Opens two windows, so that one has the focus and one has not, and expects colours on the display. */
export const expectAroundWindows = (display: Display, home: string, terminal: string[], colors) =>
  whileRunning(display, home, terminal, () =>
    whileRunning(display, home, terminal, () => expectColors(display, colors)),
  );

interface Showing {
  readonly input?: string;
  /** What to do once the program has started. */
  readonly next?: () => Promise<unknown>;
}

/** Starts a program on a display that is empty again, expects colours there, and gives all that the program printed. */
export async function showing(
  display: Display,
  home: string,
  command: string[],
  colors,
  { input, next }: Showing = {},
) {
  await vi.waitUntil(async () => (await colorsOn(display)).length === 1, PATIENCE);
  const look = async (hasEnded) => {
    await next?.();
    await expectColors(display, colors, hasEnded);
  };
  return whileRunning(display, home, command, look, input);
}

/** Runs the client of a daemon, as soon as that daemon is on the display's bus. */
export function askDaemon({ variables }: Display, client: string, args: string[]) {
  const env = bareEnvironment(variables.XDG_RUNTIME_DIR, variables);
  return vi.waitFor(() => promisify(execFile)(client, args, { env }), PATIENCE);
}

/** Sends a notification that stays, of each urgency. */
export async function notify(display: Display) {
  for (const urgency of ["low", "normal", "critical"]) {
    const progress = urgency === "normal" ? ["-h", "int:value:40"] : [];
    const args = ["-u", urgency, "-t", "0", ...progress, "Backup", `Its urgency is ${urgency}.`];
    await askDaemon(display, "notify-send", args);
  }
}

/** The lines of a program's output that match. */
export const linesWith = (pattern: RegExp, said: string) => said.split("\n").filter((line) => pattern.test(line));
