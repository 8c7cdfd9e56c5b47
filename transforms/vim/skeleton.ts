import { type ResolvedTheme, type Shape, shapeOf } from "themewright/kit";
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
  readonly samples: Layout["samples"];
  /** A gap's line is empty. */
  readonly lines: readonly string[];
  readonly gaps: readonly Gap[];
}

const skeletons = new WeakMap<Shape, Skeleton>();

function skeletonOf({ samples, parts }: Layout): Skeleton {
  const lines: string[] = [];
  const gaps: Gap[] = [];
  for (const [index, { editors, rows }] of parts.entries()) {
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
  return { samples, lines, gaps };
}

const plainSettings = (looks: Looks): string | undefined =>
  looks.blend === undefined && !isEmpty(looks) ? settings(looks) : undefined;

/** The lines with each gap filled that takes the plain settings of its sample, and the gaps that are left. */
function withPlainGaps({ lines, gaps }: Skeleton, texts: readonly (string | undefined)[]): [string[], Gap[]] {
  const filled = lines.slice();
  const left = gaps.filter(({ at, row, start }) => {
    const text = start && texts[row.sample];
    if (text) filled[at] = start + text;
    return !text;
  });
  return [filled, left];
}

/** The `:highlight` commands of a theme, for every editor. Themes of one shape share all but their colours. */
export function groupCommands(theme: ResolvedTheme): string[] {
  const [highlighter, shape] = [new Highlighter(theme), shapeOf(theme.groups)];
  const skeleton = skeletons.get(shape) ?? skeletonOf(highlighter.layout(EDITORS));
  skeletons.set(shape, skeleton);
  const looks = skeleton.samples.map((sample) => highlighter.looks(sample));
  const [lines, left] = withPlainGaps(skeleton, looks.map(plainSettings));
  // These may take several lines, so the last is filled first.
  for (const { at, row, indent } of left.reverse()) {
    lines.splice(at, 1, ...highlightCommands(highlightOf(row, looks), "hi").map((command) => indent + command));
  }
  return lines;
}
