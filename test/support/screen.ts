import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { vi } from "vitest";
import { folder, read } from "./project.ts";

/** How a character is painted. A colour is "#rrggbb" or an index; the terminal's own is left out. */
export interface Look {
  fg?: string | number;
  bg?: string | number;
  bold?: true;
  dim?: true;
  italic?: true;
  underline?: true;
  reverse?: true;
  strikethrough?: true;
}

const SET = { 1: "bold", 2: "dim", 3: "italic", 4: "underline", 7: "reverse", 9: "strikethrough" };
const UNSET = {
  22: ["bold", "dim"],
  23: ["italic"],
  24: ["underline"],
  27: ["reverse"],
  29: ["strikethrough"],
  39: ["fg"],
  49: ["bg"],
};

const hexOf = (channels: number[]) => `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;

/** The look after one SGR sequence. */
function restyled(before: Look, parameters: string): Look {
  let look = { ...before };
  const codes = parameters.split(";").map((code) => (code === "4:0" ? 24 : Number.parseInt(code || "0", 10)));
  while (codes.length > 0) {
    const code = codes.shift();
    if (code === 0) look = {};
    else if (code in SET) look[SET[code]] = true;
    else if (code in UNSET) for (const key of UNSET[code]) delete look[key];
    else if (code === 38 || code === 48 || code === 58) {
      const color = codes.shift() === 2 ? hexOf(codes.splice(0, 3)) : codes.shift();
      if (code !== 58) look[code === 38 ? "fg" : "bg"] = color;
    } else if (code >= 30 && code % 10 < 8) look[code % 60 < 40 ? "fg" : "bg"] = (code % 10) + (code >= 90 ? 8 : 0);
  }
  return look;
}

/** What a terminal shows for output with colour sequences. */
export function painted(output: string) {
  let [text, look] = ["", {}];
  const looks: Look[] = [];
  // biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are what it reads.
  const pieces = /\x1b\[([\d;:]*)m|\x1b(?:\[[\d;?]*[A-Za-z]|\(B|\].*?(?:\x07|\x1b\\))|([^\x0e\x0f])/g;
  for (const [, parameters, character] of output.matchAll(pieces)) {
    if (parameters !== undefined) look = restyled(look, parameters);
    if (character === undefined) continue;
    text += character;
    looks.push(look);
  }
  return {
    text,
    /** Every colour in use, once. */
    colors: [...new Set(looks.flatMap(({ fg, bg }) => [fg, bg]))].filter((color) => color !== undefined),
    /** The look of the first character of the first match. */
    at(wanted: string | RegExp): Look {
      const index = typeof wanted === "string" ? text.indexOf(wanted) : text.search(wanted);
      if (index < 0) throw new Error(`${wanted} is not on the screen:\n${text.replace(/ +$/gm, "").trimEnd()}`);
      return looks[index];
    },
  };
}

export type Painted = ReturnType<typeof painted>;

export interface Screen {
  /** Presses keys, named as for tmux's send-keys. */
  press(...keys: string[]): void;
  /** The screen, once all these texts are on it. */
  showing(...wanted: (string | RegExp)[]): Promise<Painted>;
  /** All that the command has written, escape sequences included, once this text is among it. Needs `record`. */
  written(wanted: string): Promise<string>;
}

interface Launch {
  readonly command: string;
  readonly home: string;
  readonly env?: Record<string, string>;
  readonly columns?: number;
  readonly rows?: number;
  readonly record?: boolean;
}

/** An environment with nothing of the user's own: `home` is the home, and the terminal has true colour. */
export const bareEnvironment = (home: string, extra = {}) => ({
  PATH: process.env.PATH,
  HOME: home,
  LANG: "C.UTF-8",
  TERM: "xterm-256color",
  COLORTERM: "truecolor",
  ...extra,
});

/**
 * Runs a shell command in `home`, on the screen of a tmux server of its own, until `look` is done.
 * What the command printed stays on the screen after it ends. The suite needs "tmux".
 */
export async function onScreen<Result>(
  { command, home, env = {}, columns = 110, rows = 36, record = false }: Launch,
  look: (screen: Screen) => Promise<Result>,
): Promise<Result> {
  const dir = folder({ "tmux.conf": ["set -g status off", "set -g escape-time 0", "set -g default-shell /bin/sh"] });
  const options = { cwd: home, env: bareEnvironment(home, env), encoding: "utf8", timeout: 60_000 } as const;
  const tmux = (...args: string[]) => spawnSync("tmux", ["-u", "-S", join(dir, "socket"), ...args], options);
  // A program that knows that it is in tmux may hold back its colours.
  const script = `unset TMUX TMUX_PANE TERM_PROGRAM; export TERM=xterm-256color\n${command}\nexec cat`;
  try {
    const session = ["new-session", "-d", `-x${columns}`, `-y${rows}`, script];
    const recording = record ? [";", "pipe-pane", `cat > '${join(dir, "written")}'`] : [];
    const started = tmux("-f", join(dir, "tmux.conf"), ...session, ...recording);
    if (started.status !== 0) throw new Error(`tmux did not start: ${started.stderr}`);
    return await look({
      press: (...keys) => void tmux("send-keys", ...keys),
      written: (wanted) =>
        vi.waitUntil(() => [read(dir, "written")].find((text) => text.includes(wanted)), { timeout: 60_000 }),
      showing: (...wanted) =>
        vi.waitFor(
          () => {
            const screen = painted(tmux("capture-pane", "-p", "-e", "-N").stdout);
            for (const text of wanted) screen.at(text);
            return screen;
          },
          { timeout: 60_000, interval: 60 },
        ),
    });
  } finally {
    tmux("kill-server");
  }
}
