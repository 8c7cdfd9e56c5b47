import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fillIn } from "../../../transforms/registry.ts";
import { execute } from "../../core/pipeline/execute.ts";
import type { Problem } from "../../core/support/errors/error.ts";
import { exists, isFile } from "../../core/support/files/inputs.ts";
import { identifier } from "../../core/theme/name.ts";
import * as api from "../../index.ts";
import { listed } from "../../sources/formats/format.ts";
import { sourceLoader } from "../../sources/project.ts";
import { type Answers, portsOf } from "./repository.ts";

/** The folders in which an editor looks for a plugin's scripts. */
const SCRIPT_FOLDERS = ["colors", "lua", "autoload", "plugin", "ftplugin", "after"];

const portable = (path: string): string => path.replaceAll("\\", "/");

function scriptsIn(root: string): string[] {
  return SCRIPT_FOLDERS.filter((folder) => exists(join(root, folder)) && !isFile(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map(
        (path) => `${folder}/${portable(path)}`,
      ),
    )
    .filter((path) => /\.(?:lua|vim)$/.test(path) && isFile(join(root, path)))
    .sort();
}

/** The plugin is asked for its paths, which depend on the names and the backgrounds of its variants alone. */
async function pluginPaths(root: string, { name, variants }: Answers): Promise<string[]> {
  const themes = variants.map((variant) => api.defineTheme(variant));
  const pipelines = [api.run(api.family(name, themes), api.neovimPlugin(), api.overwrite("."))];
  const { changes } = await execute({ root, pipelines, themes: sourceLoader(api) });
  return changes.map(({ file }) => portable(relative(root, file)));
}

/** The new file that an editor would take an old one for: they are one module, or one colourscheme. */
function rivalOf(path: string, generated: ReadonlySet<string>): string | undefined {
  const others = path.startsWith("colors/")
    ? [path.replace(/\.lua$/, ".vim"), path.replace(/\.vim$/, ".lua")]
    : [path.replace(/\.lua$/, "/init.lua"), path.replace(/\/init\.lua$/, ".lua")];
  return others.find((other) => generated.has(other));
}

/** The files of a colourscheme's own repository that the first build replaces, or that stand in the way of the new ones. */
export async function oldFiles(root: string, answers: Answers): Promise<Problem[]> {
  const { name, variants, targets } = answers;
  const scripts = scriptsIn(root);
  const plugin = scripts.length > 0 || exists(join(root, "doc")) ? await pluginPaths(root, answers) : [];
  const ports = portsOf(targets).flatMap(({ path }) => variants.map((variant) => fillIn(path, variant.name)));
  const generated = new Set([...plugin, ...ports, "preview/index.html", "preview/picture.svg"]);
  const replaced = [...generated].filter((path) => isFile(join(root, path))).sort();
  const others = scripts.filter((path) => !generated.has(path));

  const problem = (path: string, message: string, hint: string): Problem => ({ message, hint, file: join(root, path) });
  const isOwn = (path: string): boolean =>
    [`lua/${name}/`, `autoload/${identifier(name)}/`].some((folder) => path.startsWith(folder));
  const callsOldCode = new RegExp(
    String.raw`require\W{1,4}${name.replaceAll(".", "\\.")}["'./]|\b${identifier(name)}#\w`,
  );
  const rivals = others.filter((path) => rivalOf(path, generated));
  const rest = others.filter((path) => !rivals.includes(path));
  const callers = rest.filter((path) => !isOwn(path) && callsOldCode.test(readFileSync(join(root, path), "latin1")));
  const unused = rest.filter(isOwn);
  return [
    ...rivals.map((path) =>
      problem(
        path,
        `This file has the name of the new ${rivalOf(path, generated)}, and Neovim may load it instead.`,
        "Delete it before you build.",
      ),
    ),
    ...callers.map((path) =>
      problem(
        path,
        "This file calls the old code, which the build replaces, so it will break.",
        path.startsWith("colors/")
          ? "Delete it. To keep it as a variant, import it too, with another --from."
          : "Delete it, or have it read the new palette(). `themewright targets` lists what can be generated instead.",
      ),
    ),
    ...replaced.map((path) =>
      problem(path, "`themewright build` will replace this file.", "Commit it first, or choose another name."),
    ),
    ...(unused.length > 0
      ? [
          {
            message: `The new plugin does not use these parts of the old one: ${listed(unused, Infinity)}.`,
            hint: "Delete them, unless your users require one.",
          },
        ]
      : []),
  ];
}
