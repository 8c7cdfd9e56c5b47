// A theme's groups without the object that lists them. With over 1,600 keys, that object is slow to make and to keep, and
// most transforms only look up some of the groups.
import { dictionary } from "./records.ts";
import type { Group, Groups, ResolvedTheme } from "./resolved.ts";
import { Shape } from "./shape.ts";

/** Which look each group has. Themes of one shape share it. */
export interface GroupIndex {
  /** The groups, in their order. */
  readonly names: readonly string[];
  /** The number of each one's look. */
  readonly looks: readonly number[];
  /** The same numbers by name, once they are needed. */
  byName?: ReadonlyMap<string, number>;
}

function numbered({ names, looks }: GroupIndex): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let at = 0; at < names.length; at++) numbers.set(names[at] as string, looks[at] as number);
  return numbers;
}

function listed({ names, looks }: GroupIndex, values: readonly Group[]): Groups {
  const groups = dictionary<Group>();
  for (let at = 0; at < names.length; at++) groups[names[at] as string] = values[looks[at] as number] as Group;
  return groups;
}

/** A theme's groups as its distinct looks, with an index that other themes share. */
export class GroupTable {
  readonly #index: GroupIndex;
  readonly #looks: readonly Group[];
  readonly #shape: Shape | undefined;
  #all: Groups | undefined;

  /** @internal */
  constructor(index: GroupIndex, looks: readonly Group[], shape?: Shape) {
    this.#index = index;
    this.#looks = looks;
    this.#shape = shape;
  }

  /** @internal Always the same object. */
  get all(): Groups {
    if (!this.#all) {
      this.#all = Object.freeze(listed(this.#index, this.#looks));
      if (this.#shape) shapeAs(this.#all, this.#shape);
    }
    return this.#all;
  }

  /** @internal */
  get shape(): Shape {
    return this.#shape ?? shapeOf(this.all);
  }

  /** @internal */
  own(name: string): Group | undefined {
    if (this.#all) return this.#all[name];
    this.#index.byName ??= numbered(this.#index);
    const look = this.#index.byName.get(name);
    return look === undefined ? undefined : this.#looks[look];
  }
}

/** What groups can be looked up in: a theme's `groups`, or `groupSourceOf(theme)`. */
export type GroupSource = Groups | GroupTable;

/** A theme's members, whose groups may still be in a table. */
export interface Members extends Omit<ResolvedTheme, "groups"> {
  readonly groups: GroupSource;
}

/** All the groups of a source. */
export const allGroups = (source: GroupSource): Groups => (source instanceof GroupTable ? source.all : source);

const shapes = new WeakMap<Groups, Shape>();

/** The shape of a theme's groups: the same object for themes that differ only in their colours. */
export function shapeOf(groups: GroupSource): Shape {
  if (groups instanceof GroupTable) return groups.shape;
  return shapes.get(groups) ?? shapeAs(groups, new Shape(groups));
}

/** Notes that groups have a shape. */
export function shapeAs(groups: Groups, shape: Shape): Shape {
  shapes.set(groups, shape);
  return shape;
}

/** The group that has exactly this name. */
export function ownGroup(source: GroupSource, name: string): Group | undefined {
  if (source instanceof GroupTable) return source.own(name);
  return Object.hasOwn(source, name) ? source[name] : undefined;
}

const members = new WeakMap<object, Members>();

/** A frozen theme of these members. If its groups are in a table, they are listed when they are first read. */
export function themeOf(given: Members): ResolvedTheme {
  const { groups } = given;
  Object.freeze(given);
  if (!(groups instanceof GroupTable)) return given as ResolvedTheme;
  const theme = Object.defineProperties({ ...given } as ResolvedTheme, {
    groups: { get: () => groups.all, enumerable: true },
    // Or console.log() would show "[Getter]".
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => ({ ...theme }) },
  }) as ResolvedTheme;
  members.set(theme, given);
  return Object.freeze(theme);
}

/** The members of a theme, to copy it by: spreading the theme itself would list its groups. */
export const membersOf = (theme: ResolvedTheme): Members => members.get(theme) ?? theme;

/**
 * What `findGroup`, `shownGroup`, `linkChain`, `sortedNames`, `shapeOf` and `ctermModel` take in place of `theme.groups`,
 * which saves the build from listing all the groups of each theme. It serves nothing else.
 */
export const groupSourceOf = (theme: ResolvedTheme): GroupSource => membersOf(theme).groups;
