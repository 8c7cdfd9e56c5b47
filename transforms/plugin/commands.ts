import { type ResolvedTheme, sortedNames } from "themewright/kit";
import { EDITORS } from "../vim/editors.ts";
import type { Highlight } from "../vim/highlights.ts";
import { highlightCommands, indented, sectionCommands } from "../vim/vimscript.ts";
import { commandsAfterClear } from "./after-clear.ts";
import type { Configurations } from "./configurations.ts";
import type { Switch } from "./switches.ts";

/** The `:highlight` commands of a variant. Where an option has a say, they test `s:options`. */
export interface Commands {
  readonly core: readonly string[];
  readonly modules: ReadonlyMap<string, readonly string[]>;
}

function byKey<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const sorted = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!sorted.get(key)?.push(item)) sorted.set(key, [item]);
  }
  return sorted;
}

function choice(key: string, on: readonly string[], off: readonly string[]): readonly string[] {
  if (on.join("\n") === off.join("\n")) return on;
  if (on.length === 0) return [`if !s:options.${key}`, ...indented(off), "endif"];
  return [`if s:options.${key}`, ...indented(on), ...(off.length > 0 ? ["else", ...indented(off)] : []), "endif"];
}

/** The commands of a theme, for every setting of its switches. */
export function commandsOf({ options, modules }: ResolvedTheme, configurations: Configurations): Commands {
  const dependencies = configurations.dependencies();
  const moduleOf = configurations.modules();

  function write(highlight: Highlight): string[] {
    // A language's module may come long after `:highlight clear`, and after its syntax file.
    const mayWait = (modules[moduleOf.get(highlight.name) ?? ""]?.filetypes.length ?? 0) > 0;
    return mayWait ? highlightCommands(highlight, "hi") : commandsAfterClear(highlight);
  }

  function branches(names: readonly string[], open: readonly Switch[], turned: readonly Switch[]): readonly string[] {
    const [next, ...rest] = open;
    if (next) {
      const [kept, other] = [branches(names, rest, turned), branches(names, rest, [...turned, next])];
      return next.isOn(options) ? choice(next.key, kept, other) : choice(next.key, other, kept);
    }
    const { theme, highlighter } = configurations.turned(turned);
    const present = names.filter((name) => theme.groups[name]);
    return sectionCommands(highlighter.sections(EDITORS, present), EDITORS, write).filter(Boolean);
  }

  function block(names: readonly string[] = []): string[] {
    const switchesOf = (name: string): readonly Switch[] => dependencies.get(name) ?? [];
    const alike = byKey(names, (name) =>
      switchesOf(name)
        .map(({ key }) => key)
        .join(),
    );
    return [...alike.values()].flatMap((some) => branches(some, switchesOf(some[0] as string), []));
  }

  const names = sortedNames(Object.fromEntries([...dependencies.keys()].map((name) => [name, {}])));
  const parts = byKey(names, (name) => moduleOf.get(name));
  return {
    core: block(parts.get(undefined)),
    modules: new Map(
      Object.keys(modules)
        .sort()
        .map((name) => [name, block(parts.get(name))]),
    ),
  };
}
