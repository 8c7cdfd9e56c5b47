import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { OWN_FOLDER } from "../../core/pipeline/record.ts";
import type { Problem } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { decode } from "../../core/support/files/encoding.ts";
import { exists, isFile, readBounded } from "../../core/support/files/inputs.ts";
import { explain } from "../../core/support/files/system-error.ts";
import { packageFacts, packageRoot } from "../../core/support/package.ts";

/** Where a project keeps its copy of the declarations, for a language server. */
export const TYPES = `${OWN_FOLDER}/types`;

/** Where a project keeps its copy of the JSON Schemas. */
export const SCHEMAS = `${OWN_FOLDER}/schemas`;

/** Whether a file is there and holds some text. */
export const mentions = (file: string, text: string): boolean =>
  isFile(file) && decode(readBounded(file), file).text.includes(text);

/** The paths of the files below a folder, sorted, with forward slashes. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => isFile(join(folder, path)))
    .sort();
}

function mirror(source: string, copy: string): void {
  // One file both hides the copy from git and says which installation it came from.
  const stamp = join(copy, ".gitignore");
  const text = `# Copied from Themewright ${packageFacts().version} (${Math.floor(statSync(source).mtimeMs)}).\n*\n`;
  if (mentions(stamp, text)) return;
  if (mentions(stamp, "# Copied from Themewright")) rmSync(copy, { recursive: true, force: true });
  for (const path of filesBelow(source)) {
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    writeFileSync(join(copy, path), readFileSync(join(source, path)));
  }
  writeFileSync(stamp, text);
}

/** Brings the declarations and the schemas up to date, in a project that points its editor at them. Returns warnings. */
export function copyEditorHelp({ root, file }: { readonly root: string; readonly file: string }): readonly Problem[] {
  const kinds = [
    { copy: TYPES, source: join(packageRoot, "dist", "types"), user: join(root, "tsconfig.json") },
    { copy: SCHEMAS, source: join(packageRoot, "schemas"), user: file },
  ];
  return kinds.flatMap(({ copy, source, user }) => {
    try {
      if (!mentions(user, copy)) return [];
      if (!exists(source)) {
        const message = `This Themewright was compiled without what belongs in ${copy}, so your editor has no completion.`;
        return [{ message, hint: "Run `npm run compile` in its checkout." }];
      }
      mirror(source, join(root, copy));
      return [];
    } catch (error) {
      const hint = "Only the completion in your editor depends on it.";
      return problemsOf(explain(error, "write", join(root, copy))).map((problem) => ({ ...problem, hint }));
    }
  });
}
