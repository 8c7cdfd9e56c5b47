import type { Files } from "../../core/pipeline/types.ts";
import { resolve } from "../../core/theme/resolve.ts";
import { moduleOf } from "../../sources/known-modules.ts";
import { type ImportOptions, standingAlone } from "../../sources/write/editable.ts";
import { familyFiles } from "../../sources/write/to-family.ts";
import { typeScriptOf } from "../../sources/write/to-typescript.ts";
import type { Variants } from "../../sources/write/variants.ts";

/** Whether any variant lacks the groups of `standard`. */
export const hasGaps = ({ variants }: Variants): boolean => variants.some(({ layers }) => !layers.includes("standard"));

/** The files of themes/ for what `--from` names. A lone theme that needs no modules of its own stays one file. */
export function importedThemes(family: Variants, options: ImportOptions): { files: Files; notes: readonly string[] } {
  const [first, ...others] = family.variants;
  const hasModules = first?.layers.length === 1 && Object.keys(resolve(first.theme).groups).some(moduleOf);
  if (!first || others.length > 0 || hasModules) return familyFiles(family, process.cwd(), options);
  const alone = standingAlone(first, process.cwd(), options.palette);
  return {
    files: { [`${alone.name}.ts`]: typeScriptOf(alone, options.complete === true && hasGaps(family)) },
    notes: alone.notes,
  };
}
