import { builtin } from "../../src/pipeline/builtin.ts";
import type { Transform } from "../../src/pipeline/types.ts";
import type { ResolvedTheme } from "../../src/theme/resolved.ts";
import { toDefinition } from "../../src/theme/to-definition.ts";

/** The resolved theme as a data theme, colours in hex. It reads back as the same theme. */
export const toJson = builtin(
  "toJson",
  ["theme"],
  (): Transform<ResolvedTheme, string[]> => (theme) =>
    JSON.stringify(toDefinition(theme, { modules: false }), undefined, 2).split("\n"),
);
