import type { ThemeModule } from "themewright/kit";
import type { Sheet } from "./sheet.ts";

/** An object for keys that a user chose, such as `constructor`. */
const dictionary = <Value>(): Record<string, Value> => Object.create(null);

type Lists = Record<string, string[]>;

/** How the runtime knows that a module is needed. */
export interface Finders {
  /** Those that name neither a plugin nor a file type, and so cannot wait until they are needed. */
  readonly always: readonly string[];
  /** Those that name file types. */
  readonly languages: Readonly<Record<string, true>>;
  /** By a file type. */
  readonly filetypes: Lists;
  /** By the folder of a plugin, in lower case and with hyphens for dots. */
  readonly plugins: Lists;
  /** By a Lua pattern for such a folder. */
  readonly patterns: Lists;
  /** By a part whose groups link into them. */
  readonly needs: Lists;
}

function add(lists: Lists, key: string, module: string): void {
  if (!lists[key]?.includes(module)) lists[key] = [...(lists[key] ?? []), module];
}

/** The finders of some modules. */
export function findersOf(modules: ReadonlyMap<string, ThemeModule>, sheets: readonly Sheet[]): Finders {
  const [plugins, patterns, needs, filetypes] = [1, 2, 3, 4].map(() => dictionary<string[]>()) as [
    Lists,
    Lists,
    Lists,
    Lists,
  ];
  const always: string[] = [];
  const languages = dictionary<true>();
  for (const [name, module] of modules) {
    if (module.filetypes.length > 0) languages[name] = true;
    else if (!module.plugins) always.push(name);
    for (const type of module.filetypes) add(filetypes, type, name);
    for (const given of module.plugins ?? []) {
      const folder = given.toLowerCase().replace(/[._]/g, "-");
      if (folder.includes("*")) add(patterns, `^${folder.replace(/[-+]/g, "%$&").replaceAll("*", ".*")}$`, name);
      else add(plugins, folder, name);
    }
  }
  for (const { groups, partOf } of sheets) {
    const note = (name: string, link: string | undefined): void => {
      const target = link === undefined ? "" : partOf(link);
      if (target !== "" && target !== partOf(name)) add(needs, partOf(name), target);
    };
    for (const name in groups) {
      const { link, linkInVim } = groups[name] ?? {};
      note(name, link);
      note(name, linkInVim);
    }
  }
  return { always, languages, filetypes, plugins, patterns, needs };
}
