import { type Context, isRecord } from "themewright/kit";
import { type PortOptions, renderBuiltin } from "../../template/template.ts";

const PREFIX = "syntax.";

/** An app's own file, and the TextMate theme in which it shows code. Overrides that start with `syntax.` are the latter's. */
export function withCodeTheme(path: string, context: Context, options: PortOptions): [own: string[], code: string[]] {
  const { overrides = {} } = options;
  const given = typeof overrides === "function" ? overrides(context.theme) : overrides;
  const entries = isRecord(given) ? Object.entries(given) : [];
  const own = entries.filter(([key]) => !key.startsWith(PREFIX));
  const code = entries.flatMap(([key, value]) => (key.startsWith(PREFIX) ? [[key.slice(PREFIX.length), value]] : []));
  return [
    // What is no object is passed on as it is, to be refused.
    renderBuiltin(path, context, { overrides: () => (isRecord(given) ? Object.fromEntries(own) : given) }),
    renderBuiltin("tools/tmtheme.tmTheme.ejs", context, { overrides: Object.fromEntries(code) }),
  ];
}
