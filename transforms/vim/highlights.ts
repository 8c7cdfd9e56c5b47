import {
  type CtermColors,
  ctermModel,
  type Group,
  type Groups,
  linkChain,
  type ResolvedTheme,
  shownGroup,
  sortedNames,
  stylesOf,
} from "themewright/kit";
import { type Editor, FEATURE, featuresOfLooks, featuresOfName, spellStyles } from "./editors.ts";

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

/** Whether looks set nothing at all. */
export function isEmpty({ fg, bg, sp, blend, gui, ctermfg, ctermbg, cterm }: Looks): boolean {
  return (fg ?? bg ?? sp ?? blend ?? ctermfg ?? ctermbg) === undefined && gui.length + cterm.length === 0;
}

function nextHeld(groups: Groups, name: string, features: number): string | undefined {
  return linkChain(groups, name).find((step, index) => index > 0 && (featuresOfName(step) & ~features) === 0);
}

/** Turns a theme's groups into what an editor with certain features can hold. */
export class Highlighter {
  readonly #theme: ResolvedTheme;
  readonly #cterm: (group: Group) => CtermColors;
  /** Many groups are one object: for each, the features that it needs and its looks by the features at hand. */
  readonly #known = new Map<Group, { readonly needs: number; readonly looks: Looks[] }>();

  constructor(theme: ResolvedTheme) {
    this.#theme = theme;
    this.#cterm = ctermModel(theme.groups, theme.ui.background);
  }

  /** The features that decide how a group is written. */
  needs(name: string): number {
    const { groups } = this.#theme;
    const group = groups[name] as Group;
    const own = featuresOfName(name);
    if (group.link === undefined) return own | this.#factsOf(group).needs;
    if ((featuresOfName(group.link) & ~own) === 0 && !isNormal(name)) return own;
    const chain = linkChain(groups, name).reduce((needed, step) => needed | featuresOfName(step), own);
    return chain | featuresOfLooks(shownGroup(groups, name) ?? {});
  }

  /** A group for an editor with these features; undefined if it cannot hold the name. */
  highlight(name: string, features: number): Highlight | undefined {
    const { groups } = this.#theme;
    if (featuresOfName(name) & ~features) return undefined;
    let group = groups[name] as Group;
    const isDefault = group.default === true;
    if (group.link !== undefined) {
      // A link to a name that the editor cannot hold goes on to the next that it can, or takes the attributes.
      const link = featuresOfName(group.link) & ~features ? nextHeld(groups, name, features) : group.link;
      // The editors paint the screen from Normal's own attributes, whatever it links to.
      if (link !== undefined && !isNormal(name)) return { name, default: isDefault, link };
      group = shownGroup(groups, name) ?? {};
    }
    const { needs, looks } = this.#factsOf(group);
    const usable = features & needs;
    looks[usable] ??= this.#looksOf(group, usable);
    return { name, default: isDefault, looks: looks[usable] };
  }

  #factsOf(group: Group) {
    let facts = this.#known.get(group);
    if (!facts) {
      facts = { needs: featuresOfLooks(group), looks: [] };
      this.#known.set(group, facts);
    }
    return facts;
  }

  #looksOf(group: Group, features: number): Looks {
    const indexes = this.#cterm(group);
    const gui = spellStyles(stylesOf(group), features);
    return {
      fg: group.fg?.hex,
      bg: group.bg?.hex,
      sp: group.sp?.hex,
      blend: features & FEATURE.blend ? group.blend : undefined,
      gui,
      ctermfg: indexes.fg,
      ctermbg: indexes.bg,
      cterm: group.cterm ? spellStyles(group.cterm, features) : gui,
    };
  }

  /** Groups (all, unless named) sorted into sections. The first is for every editor, and may be empty. */
  sections(editors: readonly Editor[], names: readonly string[] = sortedNames(this.#theme.groups)): Section[] {
    const everywhere: Section = { editors, highlights: [] };
    const sections = new Map<string, Section>([[editors.map((_, index) => index).join(), everywhere]]);
    const splits = new Map<number, { features: number; section: Section }[]>();
    const split = (needed: number) => {
      const parts = [...new Set(editors.map(({ features }) => features & needed))].map((features) => {
        const some = editors.filter((editor) => (editor.features & needed) === features);
        const key = some.map((editor) => editors.indexOf(editor)).join();
        if (!sections.has(key)) sections.set(key, { editors: some, highlights: [] });
        return { features, section: sections.get(key) as Section };
      });
      splits.set(needed, parts);
      return parts;
    };
    names.forEach((name) => {
      const needed = this.needs(name);
      if (needed === 0) everywhere.highlights.push(this.highlight(name, 0) as Highlight);
      else {
        for (const { features, section } of splits.get(needed) ?? split(needed)) {
          const highlight = this.highlight(name, features);
          if (highlight) section.highlights.push(highlight);
        }
      }
    });
    // By key, so that a new group does not move a section.
    const others = [...sections]
      .slice(1)
      .sort(([a], [b]) => (a < b ? 1 : -1))
      .map(([, section]) => section);
    return [everywhere, ...others.filter(({ highlights }) => highlights.length > 0)];
  }
}

/** Whether a name is `Normal`, which the editors treat unlike any other group. */
export function isNormal(name: string): boolean {
  return name.length === 6 && name.toLowerCase() === "normal";
}
