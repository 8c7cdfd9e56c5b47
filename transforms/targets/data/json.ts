import { builtin, type ResolvedTheme, type Transform, toDefinition } from "themewright/kit";
import { jsonText } from "../../text/quote.ts";
import type { Target } from "../target.ts";

/** The resolved theme as a data theme, colours in hex. It reads back as the same theme. */
export const toJson = builtin(
  "toJson",
  ["theme"],
  (): Transform<ResolvedTheme, string[]> => (theme) => jsonText(toDefinition(theme, { modules: false })).split("\n"),
);

/** The `json` target. */
export const jsonTarget: Target = {
  name: "json",
  transform: toJson,
  path: "extras/json/{name}.json",
  installation: {
    app: "Themewright",
    byHand: ["Keep the file anywhere. It is a data theme, which every command takes."],
    summary: { install: "anywhere: it is a data theme", activate: "themewright convert {name}.json --to all --out ." },
  },
  verified: { check: "loaded", by: "Themewright" },
};
