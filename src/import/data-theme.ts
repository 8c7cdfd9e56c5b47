import { basename, extname } from "node:path";
import { fail, show } from "../errors/error.ts";
import { safeName } from "../theme/name.ts";
import { isRecord } from "../theme/shape.ts";
import { layerOf, layersOf, stack, type Theme } from "../theme/theme.ts";

/** A theme from the data of a JSON, YAML or TOML file. `parent` loads what its `extends` names. */
export function dataTheme(data: unknown, file: string, parent: (source: string) => Theme): Theme {
  if (!isRecord(data)) fail(`A data theme is an object such as { name, groups }, not ${show(data)}.`, { file });
  const { extends: parents = [], $schema: _schema, ...definition } = data;
  const below = [parents].flat().flatMap((source) => {
    if (typeof source === "string") return layersOf(parent(source));
    return fail(`extends takes "standard", a path, or a list of those, not ${show(source)}.`, {
      file,
      keys: ["extends"],
    });
  });
  const title = String(definition.name ?? basename(file, extname(file)));
  const name = safeName(title);
  const { meta = {} } = definition;
  const named = name !== title && isRecord(meta) ? { name, meta: { displayName: title, ...meta } } : { name };
  return stack([...below, layerOf({ ...definition, ...named }, () => ({ file }))]);
}
