import type { Files } from "../../core/pipeline/types.ts";
import { resolve } from "../../core/theme/resolve.ts";
import { moduleOf } from "../../sources/known-modules.ts";
import type { Data } from "../../sources/syntax.ts";
import { type ImportOptions, standingAlone } from "../../sources/write/editable.ts";
import { familyFiles } from "../../sources/write/to-family.ts";
import { typeScriptOf } from "../../sources/write/to-typescript.ts";
import type { Variants } from "../../sources/write/variants.ts";

/** A new plugin loads only the modules that its user needs. */
const AUTO = { moduleDefault: "auto" };

/** Whether any variant lacks the groups of `standard`. */
export const hasGaps = ({ variants }: Variants): boolean => variants.some(({ layers }) => !layers.includes("standard"));

/** The files of themes/ for what `--from` names. A lone theme that needs no modules of its own stays one file. */
export function importedThemes(family: Variants, options: ImportOptions): { files: Files; notes: readonly string[] } {
  const [first, ...others] = family.variants;
  const hasModules = first?.layers.length === 1 && Object.keys(resolve(first.theme).groups).some(moduleOf);
  if (!first || others.length > 0 || hasModules) return familyFiles(family, process.cwd(), options, AUTO);
  const read = standingAlone(first, process.cwd(), options.palette);
  const top = read.layers.at(-1) as Data;
  const needsAuto = options.complete || Object.keys(resolve(read.theme).modules).length > 0;
  const withAuto = { ...top, options: { ...AUTO, ...(top.options as Data | undefined) } };
  const alone = needsAuto ? { ...read, layers: read.layers.with(-1, withAuto) } : read;
  return {
    files: { [`${alone.name}.ts`]: typeScriptOf(alone, options.complete === true && hasGaps(family)) },
    notes: alone.notes,
  };
}
