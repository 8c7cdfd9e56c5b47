import { basename } from "node:path";
import { fail, show } from "../core/support/errors/error.ts";
import { LIMITS } from "../core/support/limits.ts";
import { safeName } from "../core/theme/name.ts";
import { isRecord } from "../core/theme/records.ts";
import { layerOf, layersOf, stack, type Theme } from "../core/theme/theme.ts";

/** The keys that no other program's theme or config has at its top. */
const OWN_KEYS = ["extends", "groups", "modules", "roles", "statusline"];

/** Whether data can only be a data theme. */
export function isDataTheme(data: unknown): boolean {
  if (!isRecord(data)) return false;
  // Sublime Text's colour schemes have an `extends` too.
  const isSublimes = ["variables", "globals", "rules"].some((key) => Object.hasOwn(data, key));
  return OWN_KEYS.some((key) => Object.hasOwn(data, key) && !(key === "extends" && isSublimes));
}

/** A file's name without its folder and its ending. "Night 2.0" has no ending. */
export function stemOf(file: string): string {
  return basename(file).replace(/(?<=.)\.(?:[a-z]\w*|sublime-color-scheme)$/i, "");
}

/** A theme from the data of a JSON, YAML or TOML file. `parent` loads what its `extends` names. */
export function dataTheme(data: unknown, file: string, parent: (source: string) => Theme): Theme {
  if (!isRecord(data)) fail(`A data theme is an object such as { name, groups }, not ${show(data)}.`, { file });
  const { extends: parents = [], $schema: _schema, ...definition } = data;
  const sources = [parents].flat();
  const at = { file, keys: ["extends"] };
  if (sources.length > LIMITS.layers) fail(`extends lists more than the limit of ${LIMITS.layers} themes.`, at);
  const below = sources.flatMap((source) => {
    if (typeof source === "string" && /^[^\0]+$/.test(source)) return layersOf(parent(source));
    return fail(`extends takes "standard", a path, or a list of those, not ${show(source)}.`, at);
  });
  const given = definition.name ?? stemOf(file);
  if (typeof given === "object") fail(`name takes text, not ${show(given)}.`, { file, keys: ["name"] });
  const title = String(given).trim().normalize() || stemOf(file);
  // Of a name in another script, nothing would be left for a file's name.
  const name = safeName(/[a-z\d]/i.test(title) ? title : stemOf(file));
  const { meta = {} } = definition;
  const named = name !== title && isRecord(meta) ? { name, meta: { displayName: title, ...meta } } : { name };
  return stack([...below, layerOf({ ...definition, ...named }, () => ({ file }))]);
}
