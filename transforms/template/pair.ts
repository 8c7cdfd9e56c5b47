import {
  builtin,
  type Context,
  checkOptions,
  type Family,
  type Files,
  fail,
  type ResolvedTheme,
  type Transform,
  withThemes,
} from "themewright/kit";
import { headerOf } from "../text/quote.ts";
import { type Choices, madeFrom, type PortOptions, renderBuiltin, type TemplateData } from "./template.ts";

/** A dark and a light theme, for an app that can hold both. */
export interface Pair {
  /** The family's name. */
  readonly name: string;
  readonly dark: ResolvedTheme;
  readonly light: ResolvedTheme;
  /** The opening comment for a file that holds both. Give it to `render` for the first half, and `[]` for the second. */
  readonly header: readonly string[];
  /** The port's template for one half. It sees `data.pair`, which is the family's name, and whatever `more` holds. */
  render(theme: ResolvedTheme, more?: TemplateData): string[];
}

/** The halves of a family that is one dark and one light theme. */
export function halvesOf(themes: Family): Pick<Pair, "dark" | "light"> {
  const [dark, light] = ["dark", "light"].map((side) => themes.find(({ background }) => background === side));
  if (dark && light && themes.length === 2) return { dark, light };
  const given = themes.map(({ name, background }) => `${name} (${background})`).join(", ");
  return fail(`a pair is one dark and one light theme, but this is ${given}.`, {
    hint: "Without family(), the pipeline runs once for each theme.",
  });
}

/** A port that gives one file for a theme, and several for a pair. Where its input is not known, it is typed as giving one. */
type FilesForPair<Options> = <Value extends ResolvedTheme | Family = ResolvedTheme | Family>(
  options?: Options,
) => Transform<Value, [Value] extends [Family] ? Files : string[]>;

/** A transform from a theme, or from a dark and light `family()`, to an app's file or files. */
export type PairPort<Options = unknown, Both = string[]> = Both extends string[]
  ? (options?: PortOptions & Options) => Transform<ResolvedTheme | Family, string[]>
  : FilesForPair<PortOptions & Options>;

/** A port that is one template, and takes a pair too: `join` makes the app's own form of it from the two halves. */
export function pairPort<Options = unknown, Both extends string[] | Files = string[]>(
  name: string,
  path: string,
  choices: Choices,
  join: (pair: Pair, options: Options) => Both,
): PairPort<Options, Both> {
  const factory = builtin(name, ["theme", "family"], (options: TemplateData = {}) => {
    checkOptions(name, options, { overrides: [], ...choices });
    return (value: ResolvedTheme | Family, context: Context) => {
      if (!Array.isArray(value)) return renderBuiltin(path, context, options);
      const render: Pair["render"] = (theme, more) =>
        renderBuiltin(path, withThemes(context, theme), { ...options, pair: context.name, ...more });
      const { dark, light } = halvesOf(value);
      const shared = Object.entries(dark.meta).filter(([key, text]) => Reflect.get(light.meta, key) === text);
      const header = headerOf({ name: context.name, meta: Object.fromEntries(shared) });
      return join({ name: context.name, dark, light, header, render }, options as Options);
    };
  });
  return madeFrom(factory, path, choices) as PairPort<Options, Both>;
}

/** The lines of one half, to stand inside a block. */
export const indented = (lines: readonly string[], indent = "  "): string[] =>
  lines.slice(lines.findIndex(Boolean)).map((line) => line && indent + line);
