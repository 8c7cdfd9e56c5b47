import { basename, join } from "node:path";
import { identifier } from "../../src/core/theme/name.ts";
import { resolve } from "../../src/index.ts";
import { findTarget } from "../../transforms/registry.ts";

/** What the registry tells a user to do: the path of a theme's file below their home, and the line that turns it on. */
export function instructions(target: string, theme) {
  const { name } = resolve(theme);
  const fill = (text: string) => text.replaceAll("{name}", name).replaceAll("{identifier}", identifier(name));
  const { path, install, activate } = findTarget(target);
  return { file: join(install.replace(/^~\//, ""), basename(fill(path))), line: fill(activate) };
}
