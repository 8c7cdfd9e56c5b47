import { type ResolvedTheme, type Shape, shapeOf } from "themewright/kit";
import { conditionFor, EDITORS, VIM_LOGIC } from "./editors.ts";
import { Highlighter, highlightOf, isEmpty, isNormal, type Layout, type Looks, type Row } from "./highlights.ts";
import { BLENDED_BY_DEFAULT, highlightCommands, settings, writtenName } from "./vimscript.ts";

/** A line that takes a theme's colours. Most are `start` and then the settings of the row's sample. */
interface Gap {
  readonly row: Row;
  readonly indent: string;
  readonly start: string | undefined;
}

/** The Vim script of a shape, with gaps for the colours. */
interface Skeleton {
  readonly samples: Layout["samples"];
  readonly lines: readonly (string | Gap)[];
}

const skeletons = new WeakMap<Shape, Skeleton>();

function skeletonOf({ samples, parts }: Layout): Skeleton {
  const lines: (string | Gap)[] = [];
  for (const [index, { editors, rows }] of parts.entries()) {
    const indent = index === 0 ? "" : "  ";
    if (indent) lines.push("", `if ${conditionFor(editors, EDITORS, VIM_LOGIC)}`);
    for (const row of rows) {
      if (row.link !== undefined) lines.push(indent + highlightCommands(highlightOf(row, []), "hi")[0]);
      else {
        const isPlain = !row.default && !isNormal(row.name) && !BLENDED_BY_DEFAULT.test(row.name);
        lines.push({ row, indent, start: isPlain ? `${indent}hi ${writtenName(row.name)} ` : undefined });
      }
    }
    if (indent) lines.push("endif");
  }
  return { samples, lines };
}

const plainSettings = (looks: Looks): string | undefined =>
  looks.blend === undefined && !isEmpty(looks) ? settings(looks) : undefined;

/** The `:highlight` commands of a theme, for every editor. Themes of one shape share all but their colours. */
export function groupCommands(theme: ResolvedTheme): string[] {
  const [highlighter, shape] = [new Highlighter(theme), shapeOf(theme.groups)];
  const skeleton = skeletons.get(shape) ?? skeletonOf(highlighter.layout(EDITORS));
  skeletons.set(shape, skeleton);
  const looks = skeleton.samples.map((sample) => highlighter.looks(sample));
  const texts = looks.map(plainSettings);
  const lines: string[] = [];
  for (const line of skeleton.lines) {
    if (typeof line === "string") lines.push(line);
    else if (line.start && texts[line.row.sample]) lines.push(line.start + texts[line.row.sample]);
    else for (const command of highlightCommands(highlightOf(line.row, looks), "hi")) lines.push(line.indent + command);
  }
  return lines;
}
