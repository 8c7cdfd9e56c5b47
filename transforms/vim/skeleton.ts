import { groupSourceOf, modulesByGroup, type ResolvedTheme, type Shape, shapeOf } from "themewright/kit";
import { conditionFor, EDITORS, VIM_LOGIC } from "./editors.ts";
import { Highlighter, highlightOf, isEmpty, isNormal, type Layout, type Looks, type Row } from "./highlights.ts";
import { BLENDED_BY_DEFAULT, highlightCommands, linkCommand, settings, writtenName } from "./vimscript.ts";

/** A line that takes a theme's colours. Most are `start` and then the settings of the row's sample. */
interface Gap {
  readonly at: number;
  readonly row: Row;
  readonly indent: string;
  readonly start: string | undefined;
}

/** The Vim script of a shape, with gaps for the colours. */
interface Skeleton {
  /** A gap's line is empty. */
  readonly lines: readonly string[];
  readonly gaps: readonly Gap[];
}

/** What the themes of a shape share: their layout, and its skeleton in one piece or in two. */
interface Shared {
  readonly layout: Layout;
  whole?: Skeleton;
  split?: { readonly by: object; readonly halves: readonly Skeleton[] };
}

const shared = new WeakMap<Shape, Shared>();

function skeletonOf(parts: Layout["parts"]): Skeleton {
  const lines: string[] = [];
  const gaps: Gap[] = [];
  for (const [index, { editors, rows }] of parts.entries()) {
    if (rows.length === 0) continue;
    const indent = index === 0 ? "" : "  ";
    const command = `${indent}hi`;
    if (indent) lines.push("", `if ${conditionFor(editors, EDITORS, VIM_LOGIC)}`);
    for (const row of rows) {
      if (row.link !== undefined) lines.push(linkCommand(row, command));
      else {
        const isPlain = !row.default && !isNormal(row.name) && !BLENDED_BY_DEFAULT.test(row.name);
        const start = isPlain ? `${command} ${writtenName(row.name)} ` : undefined;
        gaps.push({ at: lines.push("") - 1, row, indent, start });
      }
    }
    if (indent) lines.push("endif");
  }
  return { lines, gaps };
}

const plainSettings = (looks: Looks): string | undefined =>
  looks.blend === undefined && !isEmpty(looks) ? settings(looks) : undefined;

/** A skeleton's lines with each gap filled that takes its sample's settings as they are, and the other gaps. */
function withPlainGaps(skeleton: Skeleton, texts: readonly (string | undefined)[]): { lines: string[]; others: Gap[] } {
  const lines = skeleton.lines.slice();
  const others: Gap[] = [];
  for (let index = 0; index < skeleton.gaps.length; index++) {
    const gap = skeleton.gaps[index] as Gap;
    const text = texts[gap.row.sample];
    if (gap.start && text) lines[gap.at] = gap.start + text;
    else others.push(gap);
  }
  return { lines, others };
}

/** What a theme's shape shares, and the function that fills a skeleton of it with the theme's colours. */
function fillerFor(theme: ResolvedTheme): { known: Shared; fill(skeleton: Skeleton): string[] } {
  const highlighter = new Highlighter(theme);
  const shape = shapeOf(groupSourceOf(theme));
  const known = shared.get(shape) ?? { layout: highlighter.layout(EDITORS) };
  shared.set(shape, known);
  const looks = highlighter.looks(known.layout.samples);
  const texts = looks.map(plainSettings);
  const fill = (skeleton: Skeleton): string[] => {
    const { lines, others } = withPlainGaps(skeleton, texts);
    // A gap may take several lines, so the last is filled first.
    for (const { at, row, indent } of others.reverse())
      lines.splice(at, 1, ...highlightCommands(highlightOf(row, looks), "hi").map((line) => indent + line));
    return lines;
  };
  return { known, fill };
}

/** The `:highlight` commands of a theme, for every editor. Themes of one shape share all but their colours. */
export function groupCommands(theme: ResolvedTheme): string[] {
  const { known, fill } = fillerFor(theme);
  known.whole ??= skeletonOf(known.layout.parts);
  return fill(known.whole);
}

/** The same commands in two lists: for the groups that are in no module, and for the others. */
export function commandsByOwner(theme: ResolvedTheme): string[][] {
  const { known, fill } = fillerFor(theme);
  const owners = modulesByGroup(theme.modules);
  const half = (isInModule: boolean): Skeleton =>
    skeletonOf(
      known.layout.parts.map(({ editors, rows }) => ({
        editors,
        rows: rows.filter(({ name }) => owners.has(name) === isInModule),
      })),
    );
  if (known.split?.by !== owners) known.split = { by: owners, halves: [half(false), half(true)] };
  return known.split.halves.map(fill);
}
