import {
  type CtermColors,
  ctermModel,
  type Group,
  type Groups,
  groupSourceOf,
  linkChain,
  type ResolvedTheme,
  shapeOf,
  shownGroup,
  sortedNames,
  stylesOf,
} from "themewright/kit";
import {
  type Editor,
  FEATURE,
  featuresOfLooks,
  featuresOfName,
  NAME_FEATURES,
  spellStyles,
  spellTerminalStyles,
} from "./editors.ts";

/** A group's attributes in the words of one editor. */
export interface Looks {
  readonly fg: string | undefined;
  readonly bg: string | undefined;
  readonly sp: string | undefined;
  readonly blend: number | undefined;
  readonly gui: readonly string[];
  readonly ctermfg: number | undefined;
  readonly ctermbg: number | undefined;
  readonly cterm: readonly string[];
}

/** A group as one editor can hold it: a link, or looks. */
export type Highlight = { readonly name: string; readonly default: boolean } & (
  | { readonly link: string; readonly looks?: undefined }
  | { readonly link?: undefined; readonly looks: Looks }
);

/** The highlights that are written alike for some editors. */
export interface Section {
  readonly editors: readonly Editor[];
  readonly highlights: Highlight[];
}

/** One group that stands for all that look like it, with its styles as editors with these features spell them. */
interface Sample extends Pick<Looks, "gui" | "cterm"> {
  readonly name: string;
  readonly features: number;
}

/** A highlight without its colours: a link, or the number of its sample. */
export interface Row {
  readonly name: string;
  readonly default: boolean;
  readonly link: string | undefined;
  readonly sample: number;
}

interface Part {
  readonly editors: readonly Editor[];
  readonly rows: Row[];
}

/** Sections without their colours. */
export interface Layout {
  readonly samples: readonly Sample[];
  readonly parts: readonly Part[];
}

/** Whether looks set nothing at all. */
export function isEmpty({ fg, bg, sp, blend, gui, ctermfg, ctermbg, cterm }: Looks): boolean {
  return (fg ?? bg ?? sp ?? blend ?? ctermfg ?? ctermbg) === undefined && gui.length + cterm.length === 0;
}

function nextHeld(groups: Groups, name: string, features: number): string | undefined {
  return linkChain(groups, name).find((step, index) => index > 0 && (featuresOfName(step) & ~features) === 0);
}

/** The group whose attributes a link shows with. If there is none, the link stands for itself. */
function ownerOf(groups: Groups, name: string): string {
  const end = linkChain(groups, name).at(-1) ?? name;
  return Object.hasOwn(groups, end) && groups[end]?.link === undefined ? end : name;
}

/** Turns a theme's groups into what an editor with certain features can hold. */
export class Highlighter {
  readonly #theme: ResolvedTheme;
  readonly #cterm: (group: Group) => CtermColors;
  /** Groups that look alike are mostly one object: 1,100 of `standard` are some 200. */
  readonly #needsOfLooks = new Map<Group, number>();

  constructor(theme: ResolvedTheme) {
    this.#theme = theme;
    this.#cterm = ctermModel(groupSourceOf(theme), theme.ui.background);
  }

  /** The features that decide how a group is written. */
  needs(name: string, group = this.#theme.groups[name] as Group): number {
    const { link } = group;
    const own = featuresOfName(name) | (group.linkInVim === undefined ? 0 : FEATURE.neovimLooks);
    if (link === undefined) {
      let needed = this.#needsOfLooks.get(group);
      if (needed === undefined) {
        needed = featuresOfLooks(group);
        this.#needsOfLooks.set(group, needed);
      }
      return own | needed;
    }
    if ((featuresOfName(link) & ~own) === 0 && !isNormal(name)) return own;
    const { groups } = this.#theme;
    const chain = linkChain(groups, name).reduce((needed, step) => needed | featuresOfName(step), own);
    return chain | featuresOfLooks(shownGroup(groups, name) ?? {});
  }

  /** A group for an editor with these features; undefined if it cannot hold the name. */
  highlight(name: string, features: number): Highlight | undefined {
    if (featuresOfName(name) & ~features) return undefined;
    const group = this.#theme.groups[name] as Group;
    const link = this.#linkOf(name, group, features);
    const isDefault = group.default === true;
    return link === undefined
      ? { name, default: isDefault, looks: this.looks([this.#sampleOf(name, features)])[0] as Looks }
      : { name, default: isDefault, link };
  }

  /** A link to a name that the editor cannot hold goes on to the next that it can, or takes the attributes. */
  #linkOf(name: string, { link, linkInVim }: Group, features: number): string | undefined {
    if (linkInVim !== undefined && !(features & FEATURE.neovimLooks)) return linkInVim;
    // The editors paint the screen from Normal's own attributes, whatever it links to.
    if (link === undefined || isNormal(name)) return undefined;
    return featuresOfName(link) & ~features ? nextHeld(this.#theme.groups, name, features) : link;
  }

  #sampleOf(name: string, features: number): Sample {
    const group = shownGroup(this.#theme.groups, name) ?? {};
    const styles = stylesOf(group);
    const cterm = group.cterm ? spellStyles(group.cterm, features) : spellTerminalStyles(styles, features);
    return { name, features, gui: spellStyles(styles, features), cterm };
  }

  /** The attributes that each sample shows with, for an editor with its features. */
  looks(samples: readonly Sample[]): Looks[] {
    const groups = groupSourceOf(this.#theme);
    return samples.map(({ name, features, gui, cterm }) => {
      const group = shownGroup(groups, name) ?? {};
      const indexes = this.#cterm(group);
      return {
        fg: group.fg?.hex,
        bg: group.bg?.hex,
        sp: group.sp?.hex,
        blend: features & FEATURE.blend ? group.blend : undefined,
        gui,
        ctermfg: indexes.fg,
        ctermbg: indexes.bg,
        cterm,
      };
    });
  }

  /** Where groups (all, unless named) are written for these editors. It is the same for every theme of a shape. */
  layout(editors: readonly Editor[], names: readonly string[] = sortedNames(this.#theme.groups)): Layout {
    const { groups } = this.#theme;
    const shape = shapeOf(groups);
    const samples: Sample[] = [];
    const kinds = new Map<unknown, Map<number, number>>();
    const sampleFor = (name: string, features: number): number => {
      const kind = shape.kindOf(name);
      let byFeatures = kinds.get(kind);
      if (!byFeatures) {
        byFeatures = new Map();
        kinds.set(kind, byFeatures);
      }
      const known = byFeatures.get(features);
      if (known !== undefined) return known;
      byFeatures.set(features, samples.length);
      return samples.push(this.#sampleOf(name, features)) - 1;
    };
    const rowOf = (name: string, group: Group, features: number): Row => {
      const link = this.#linkOf(name, group, features);
      const shown = link === undefined && group.link !== undefined ? ownerOf(groups, name) : name;
      const sample = link === undefined ? sampleFor(shown, features & ~NAME_FEATURES) : -1;
      return { name, default: group.default === true, link, sample };
    };
    const everywhere: Part = { editors, rows: [] };
    const parts = new Map<string, Part>([[editors.map((_, index) => index).join(), everywhere]]);
    const splits = new Map<number, { features: number; part: Part }[]>();
    const split = (needed: number) => {
      const found = [...new Set(editors.map(({ features }) => features & needed))].map((features) => {
        const some = editors.filter((editor) => (editor.features & needed) === features);
        const key = some.map((editor) => editors.indexOf(editor)).join();
        if (!parts.has(key)) parts.set(key, { editors: some, rows: [] });
        return { features, part: parts.get(key) as Part };
      });
      splits.set(needed, found);
      return found;
    };
    for (const name of names) {
      const group = groups[name] as Group;
      const needed = this.needs(name, group);
      if (needed === 0) everywhere.rows.push(rowOf(name, group, 0));
      else {
        for (const { features, part } of splits.get(needed) ?? split(needed)) {
          if ((featuresOfName(name) & ~features) === 0) part.rows.push(rowOf(name, group, features));
        }
      }
    }
    // By key, so that a new group does not move a section.
    const others = [...parts]
      .slice(1)
      .sort(([a], [b]) => (a < b ? 1 : -1))
      .map(([, part]) => part);
    return { samples, parts: [everywhere, ...others.filter(({ rows }) => rows.length > 0)] };
  }

  /** Groups (all, unless named) sorted into sections. The first is for every editor, and may be empty. */
  sections(editors: readonly Editor[], names?: readonly string[]): Section[] {
    const { samples, parts } = this.layout(editors, names);
    const looks = this.looks(samples);
    return parts.map((part) => ({
      editors: part.editors,
      highlights: part.rows.map((row) => highlightOf(row, looks)),
    }));
  }
}

/** A row of a layout, with the looks of one theme's samples. */
export function highlightOf({ name, default: isDefault, link, sample }: Row, looks: readonly Looks[]): Highlight {
  return link === undefined
    ? { name, default: isDefault, looks: looks[sample] as Looks }
    : { name, default: isDefault, link };
}

/** Whether a name is `Normal`, which the editors treat unlike any other group. */
export function isNormal(name: string): boolean {
  return name.length === 6 && name.toLowerCase() === "normal";
}
