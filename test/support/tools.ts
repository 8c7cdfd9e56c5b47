import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { resolve } from "../../src/index.ts";
import keelDark from "../../themes/keel/dark.ts";
import keelLight from "../../themes/keel/light.ts";
import { findTarget } from "../../transforms/registry.ts";
import { emitText } from "./emit.ts";
import { instructions } from "./install.ts";
import { folder, REPOSITORY, read, themewright, writeFiles } from "./project.ts";
import { bareEnvironment } from "./screen.ts";
import { dawn, dusk, glass } from "./themes.ts";

/** Full and bare, dark, light and transparent, and one with awkward metadata. */
export const THEMES = [keelDark, keelLight, dusk, dawn, glass].map((theme) => resolve(theme));

/** The theme that `patched` writes. */
export const KEEL = THEMES[0];

interface Changes {
  /** For the port. */
  readonly options?: object;
  /** Breaks the file on purpose. */
  readonly damage?: (text: string) => string;
}

/** A new home with a theme's file where the registry says to put it, and the line that it says turns it on. */
export async function installed(target: string, theme, { options, damage }: Changes = {}) {
  const { file, line } = instructions(target, theme);
  const whole = await emitText(theme, findTarget(target).transform(options));
  const text = damage?.(whole) ?? whole;
  if (damage && text === whole) throw new Error("The damage changed nothing.");
  return { home: folder({ [file]: text }), file, line, text };
}

/** A new home in which the real command has patched Keel into a user's file, between its lines "… THEME" and "… END". */
export function patched(file: string, lines: string[], call: string) {
  const [open, close] = [" THEME", " END"].map((word) => lines.find((line) => line.endsWith(word)).trim());
  const home = folder({ [file]: lines });
  const [theme, ...place] = [join(REPOSITORY, "themes/keel/dark.ts"), `~/${file}`, open, close].map((text) =>
    JSON.stringify(text),
  );
  writeFiles(home, {
    "themewright.config.mjs": `import * as t from "themewright";
      export default [t.run(${theme}, t.${call}, t.patchwrite(${place}))];`,
  });
  const { status, stderr } = themewright(home, ["build"]);
  if (status !== 0) throw new Error(stderr);
  return { home, text: read(home, file) };
}

/** Variables under which a program's plain name runs this version of it. */
export function pathWith(program: string) {
  const dir = folder();
  symlinkSync(program, join(dir, basename(program)));
  return { PATH: [dir, process.env.PATH].join(delimiter) };
}

/** Runs a program to its end, with `home` as its folder and its home. */
export function runIn(home: string, [program, ...args]: string[], env = {}, input = "") {
  const options = { cwd: home, env: bareEnvironment(home, env), input, encoding: "utf8", timeout: 120_000 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}
