import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { findTarget, TARGETS, type Target } from "../../../transforms/registry.ts";
import { templateOf } from "../../../transforms/template/template.ts";
import { uncalledName } from "../../core/pipeline/builtin.ts";
import { errorCode, fail } from "../../core/support/errors/error.ts";
import { isFile } from "../../core/support/files/inputs.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { explain } from "../../core/support/files/system-error.ts";
import { packageRoot } from "../../core/support/package.ts";
import { rootOf } from "../../sources/config-places.ts";
import { findConfig } from "../../sources/find-config.ts";
import { paint, print, printable } from "../cli/terminal.ts";

/** The folder that the config's paths start from; without a config, the working folder. */
function projectRoot(configPath: string | undefined): string {
  const config = configPath === undefined ? findConfig(process.cwd()) : userPath(configPath, process.cwd());
  if (config === undefined) return process.cwd();
  if (!isFile(config)) fail("There is no such config.", { file: config });
  return rootOf(config);
}

function hasNoTemplate({ name }: Target): never {
  const others = TARGETS.filter(({ transform }) => templateOf(transform)).map((target) => target.name);
  return fail(`The target ${name} is not made from one template, so there is nothing to eject.`, {
    hint: `To change its output, add a step of your own before or after it. These can be ejected: ${others.join(", ")}.`,
  });
}

function create(file: string, bytes: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
  } catch (error) {
    throw explain(error, "write", file);
  }
  try {
    writeFileSync(file, bytes, { flag: "wx" });
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw explain(error, "write", file);
    fail("The file is already there, and was left as it is.", { file, hint: "Move it away to get a fresh copy." });
  }
}

/** Copies a target's template into the project's `templates/`, and says how to use it. */
export function eject(name: string, configPath?: string): void {
  const target = findTarget(name);
  const builtIn = templateOf(target.transform) ?? hasNoTemplate(target);
  const path = `templates/${basename(builtIn)}`;
  const file = join(projectRoot(configPath), path);
  create(file, readFileSync(join(packageRoot, "templates", builtIn)));
  const { green, cyan } = paint("stdout");
  print("stdout", [
    `${green("created")} ${printable(shownPath(file))}`,
    `In the config, use template() in place of ${uncalledName(target.transform)}():`,
    cyan(`  run(theme, template("${path}"), overwrite("${target.path}")),`),
  ]);
}
