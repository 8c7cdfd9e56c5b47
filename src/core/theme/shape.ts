import type { Group, Groups } from "./resolved.ts";

/** What follows from the names of some groups. */
class Names {
  /** In the order of the groups. Listing the keys of so large an object is slow. */
  readonly given: readonly string[];
  #spellings: ReadonlyMap<string, string> | undefined;
  #sorted: readonly string[] | undefined;

  constructor(groups: Groups) {
    this.given = Object.keys(groups);
  }

  /** Each name, by its lower case. */
  get spellings(): ReadonlyMap<string, string> {
    this.#spellings ??= new Map(this.given.map((name) => [name.toLowerCase(), name]));
    return this.#spellings;
  }

  /** In the order in which they are written: `Normal` first, the rest by code point whatever their case. */
  get sorted(): readonly string[] {
    if (!this.#sorted) {
      const { spellings } = this;
      const keys = [...spellings.keys()].filter((key) => key !== "normal").sort();
      this.#sorted = (spellings.has("normal") ? ["normal", ...keys] : keys).map((key) => spellings.get(key) as string);
    }
    return this.#sorted;
  }
}

/**
 * A theme's groups without their colours. Themes with the same shape have the same names, links and styles, so text
 * that depends on those alone can be laid out once for all of them.
 */
export class Shape {
  /** @internal */
  readonly names: Names;
  readonly #example: Groups;
  readonly #apart: ReadonlySet<string> | undefined;

  #links: Map<string, string[]> | undefined;
  #samples: readonly string[] | undefined;

  /** @internal The groups named in `apart` may be alike in this theme by chance. */
  constructor(example: Groups, apart?: ReadonlySet<string>, names = new Names(example)) {
    this.#example = example;
    this.#apart = apart;
    this.names = names;
  }

  /** @internal The shape of some of the groups. */
  part(some: Groups): Shape {
    return new Shape(some, this.#apart);
  }

  /** @internal The groups that link straight to one. */
  linksTo(name: string): readonly string[] {
    if (!this.#links) {
      this.#links = new Map();
      for (const from of this.names.given) {
        const to = this.#example[from]?.link?.toLowerCase();
        if (to !== undefined && !this.#links.get(to)?.push(from)) this.#links.set(to, [from]);
      }
    }
    return this.#links.get(name.toLowerCase()) ?? [];
  }

  /** The first group of each kind that is no link. */
  get samples(): readonly string[] {
    if (!this.#samples) {
      const firsts = new Map<unknown, string>();
      for (const name of this.names.given) {
        const kind = this.kindOf(name);
        if (this.#example[name]?.link === undefined && !firsts.has(kind)) firsts.set(kind, name);
      }
      this.#samples = [...firsts.values()];
    }
    return this.#samples;
  }

  /** A key that groups share if they look alike in every theme of this shape. */
  kindOf(name: string): unknown {
    return this.#apart?.has(name) ? name : this.#example[name];
  }
}

/** Text that is the same for two groups if they differ only in their colours. */
export function outlineOf(group: Group): string {
  return `${Object.keys(group)} ${group.link} ${group.linkInVim} ${group.cterm}`;
}
