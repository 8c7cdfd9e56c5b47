import { show } from "../../support/errors/error.ts";
import { LIMITS } from "../../support/limits.ts";
import { isRecord } from "../records.ts";
import type { Group, ThemeModule } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import { type Report, type Subject, sectionOf } from "./report.ts";
import { Twins } from "./twins.ts";

/** One layer's definition of one group. */
export class GroupEntry implements Subject {
  /** The name, spelt as where it first stood. */
  declare readonly label: string;
  declare readonly spelling: string;
  declare readonly section: Subject;
  declare readonly input: unknown;
  declare readonly twins: Twins | undefined;
  declare readonly below: GroupEntry | undefined;
  value: Group | undefined = undefined;
  /** Whether it has a problem already, so that what reads it need not add another. */
  broken = false;
  /** How many links it is from its attributes. */
  hops = 0;

  constructor(section: Subject, spelling: string, input: unknown, below: GroupEntry | undefined, all: Twins) {
    this.label = below?.label ?? spelling;
    this.spelling = spelling;
    this.section = section;
    this.twins = meansItself(spelling, input) ? undefined : all.of(input);
    this.input = this.twins?.input ?? input;
    this.below = below;
  }

  get layer(): Layer {
    return this.section.layer;
  }

  get keys(): readonly string[] {
    return [...this.section.keys, this.spelling];
  }

  /** A group stays in its module when a later layer replaces it, unless the layer below gives it up. */
  get module(): string | undefined {
    const { keys } = this.section;
    if (keys[0] === "modules") return keys[1];
    const module = this.below?.module;
    return module !== undefined && this.below?.layer.keepsGroup?.(module, this.label) === false ? undefined : module;
  }
}

const isSameName = (name: unknown, other: string): boolean =>
  typeof name === "string" && name.length === other.length && keyOf(name) === keyOf(other);

/** Whether a definition may mean something else in this group than in another: by its own name, or as `Normal`. */
function meansItself(name: string, input: unknown): boolean {
  const { link, inherit } = (input ?? {}) as { link?: unknown; inherit?: unknown };
  return inherit !== undefined || isSameName("Normal", name) || isSameName(link, name);
}

/** What a module says of itself. */
export type ModuleFacts = Omit<ThemeModule, "enabled" | "groups">;

/** A definition that many themes share. */
export type SharedEntry = Pick<GroupEntry, "label" | "section" | "input">;

/** Groups that were stacked before, for other themes too. */
interface Below {
  readonly base: {
    readonly entries: ReadonlyMap<string, SharedEntry>;
    readonly modules: ReadonlyMap<string, ModuleFacts>;
  };
  inputOf(entry: SharedEntry): unknown;
}

/** The groups and modules of some layers. */
export interface GroupLayers {
  /** The topmost definition of each group, by its name in lower case. */
  readonly entries: Map<string, GroupEntry>;
  readonly modules: Map<string, ModuleFacts>;
  readonly below: Below | undefined;
  /** The groups of `below` that this theme had to look at. */
  readonly borrowed: Map<string, GroupEntry>;
  readonly twins: Twins;
  /** False if a section could not be read, so that a group may be missing for that reason alone. */
  complete: boolean;
}

/** Why no editor would take a name, if that is so. */
export function groupNameFault(name: unknown): string | undefined {
  if (typeof name === "string" && name.length > 200) return "a group's name can have 200 characters at most.";
  if (typeof name !== "string" || !/^[\w@.-]+$/.test(name)) {
    return `${show(name)} is not a group name: the editors take letters, digits, _, @, . and -.`;
  }
  return name.length === 4 && name.toUpperCase() === "NONE" ? "NONE is not a group name." : undefined;
}

/** The key of a group among the entries; empty for a name that no editor would take. */
export const keyOf = (name: string): string => (groupNameFault(name) ? "" : name.toLowerCase());

/** The topmost definition of a group, by its key. */
export function entryOf(all: GroupLayers, key: string): GroupEntry | undefined {
  const own = all.entries.get(key) ?? all.borrowed.get(key);
  const shared = own ? undefined : all.below?.base.entries.get(key);
  if (!shared) return own;
  const entry = new GroupEntry(shared.section, shared.label, all.below?.inputOf(shared), undefined, all.twins);
  all.borrowed.set(key, entry);
  return entry;
}

/** The name of every group. */
export function namesIn({ entries, below }: GroupLayers): string[] {
  return Array.from(
    new Map<string, SharedEntry>([...(below?.base.entries ?? []), ...entries]).values(),
    ({ label }) => label,
  );
}

function addGroups(all: GroupLayers, section: Subject, input: unknown, context: object, report: Report): void {
  const groups = report.open(section, input, context);
  if (!groups) all.complete = false;
  report.within(section, () => {
    for (const name in groups) {
      const definition = groups[name];
      if (definition === undefined) continue;
      const key = keyOf(name);
      const below = entryOf(all, key);
      if (!key) report.add(groupNameFault(name) ?? "", undefined, name);
      else if (below?.layer === section.layer) {
        const clash =
          below.spelling === name ? `${name} is defined twice` : `${below.spelling} and ${name} are one group`;
        report.add(`${clash} in this theme.`, "Group names ignore case; keep one.", name);
      } else all.entries.set(key, new GroupEntry(section, name, definition, below, all.twins));
      if (report.isFull) break;
      const count = all.entries.size + (all.below?.base.entries.size ?? 0) - all.borrowed.size;
      if (count > LIMITS.groups) throw new Error(`a theme can have ${LIMITS.groups} groups at most.`);
    }
  });
}

const isListOf = (value: unknown, pattern: RegExp): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string" && pattern.test(item));

/** The name of the repository in an address such as `https://host/owner/name/blob/…`. */
function repositoryOf(url: unknown): string[] {
  const name =
    typeof url === "string" ? /^https?:\/\/[^/]+\/[^/]+\/([\w.+-]+?)(?:\.git)?(?:[/#?]|$)/.exec(url)?.[1] : "";
  return name ? [name] : [];
}

function addModule(all: GroupLayers, section: Subject, input: unknown, context: object, report: Report): void {
  const name = section.keys[1] ?? "";
  const described = isRecord(input) && "groups" in input ? input : { groups: input };
  const known = all.modules.get(name);
  const { url, ...given } = described as { filetypes?: unknown; plugins?: unknown; url?: unknown };
  const { filetypes = known?.filetypes ?? [], plugins = known?.plugins ?? repositoryOf(url) } = given;
  report.within(section, () => {
    if (!/^\w[\w-]*$/.test(name)) report.add("a module's name takes letters, digits, _ and -.");
    for (const key of Object.keys(described)) report.isKnownKey(key, ["groups", "filetypes", "url", "plugins"]);
    if (!isListOf(filetypes, /^[\w.-]+$/)) {
      report.add('filetypes takes a list of file types, such as ["lua"].', undefined, "filetypes");
    } else if (!isListOf(plugins, /^[\w.*+-]+$/)) {
      report.add('plugins takes a list of folder names, such as ["telescope.nvim"].', undefined, "plugins");
    } else {
      const named = plugins.length > 0 && { plugins: Object.freeze([...plugins]) };
      all.modules.set(name, { filetypes: Object.freeze([...filetypes]), ...named });
    }
  });
  addGroups(all, section, described.groups, context, report);
}

/** Calls every layer's `groups` and `modules`, and stacks the definitions that they give. */
export function stackGroups(layers: readonly Layer[], context: object, report: Report, below?: Below): GroupLayers {
  const modules = new Map(below?.base.modules);
  const all: GroupLayers = {
    entries: new Map(),
    modules,
    below,
    borrowed: new Map(),
    twins: new Twins(),
    complete: true,
  };
  for (const layer of layers) {
    addGroups(all, sectionOf(layer, "groups"), layer.definition.groups, context, report);
    const given = report.open(sectionOf(layer, "modules"), layer.definition.modules, context) ?? {};
    for (const [name, input] of Object.entries(given)) {
      addModule(all, sectionOf(layer, "modules", name), input, context, report);
    }
  }
  return all;
}
