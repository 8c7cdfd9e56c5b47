import { stripVTControlCharacters } from "node:util";
import { Color } from "../../core/color/color.ts";
import { ANSI_NAMES } from "../../core/theme/definition.ts";
import { shownGroup } from "../../core/theme/lookup.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { count, paint, printable } from "../cli/terminal.ts";
import { sample, swatch } from "./swatches.ts";

// biome-ignore format: a list of names reads better packed
const MAIN_GROUPS = [
  "Normal", "Comment", "Constant", "String", "Identifier", "Function", "Statement", "PreProc", "Type", "Special",
  "LineNr", "CursorLine", "Visual", "Search", "Pmenu", "PmenuSel", "NormalFloat", "StatusLine",
  "DiffAdd", "DiffChange", "DiffDelete", "DiagnosticError", "DiagnosticWarn", "DiagnosticInfo",
];

/** A cell for each colour in nested objects, named by its path. */
function cellsOf(tree: object, parents: readonly string[] = []): string[] {
  return Object.entries(tree).flatMap(([key, value]) => {
    const path = [...parents, key];
    return Color.is(value) ? `${swatch(value)} ${printable(path.join("."))}` : cellsOf(value, path);
  });
}

/** Cells down the columns that a terminal has room for; elsewhere one a line, for grep. */
function grid(cells: readonly string[]): string[] {
  const lengthOf = (cell: string): number => stripVTControlCharacters(cell).length;
  const width = Math.max(...cells.map(lengthOf)) + 2;
  const room = process.stdout.isTTY ? Math.floor(((process.stdout.columns || 80) - 1) / width) : 1;
  const height = Math.ceil(cells.length / Math.max(1, room));
  const rows = Array.from({ length: height }, (): string[] => []);
  for (const [index, cell] of cells.entries()) rows[index % height]?.push(cell + " ".repeat(width - lengthOf(cell)));
  return rows.map((row) => `  ${row.join("").trimEnd()}`);
}

function groupCells(theme: ResolvedTheme): string[] {
  const width = Math.max(...MAIN_GROUPS.map(({ length }) => length));
  return MAIN_GROUPS.flatMap((name) => {
    const group = shownGroup(theme.groups, name);
    if (!group) return [];
    const colors = [group.fg?.hex, group.bg && `on ${group.bg.hex}`].filter(Boolean).join(" ");
    return `${sample(theme, name, name.padEnd(width))} ${paint("stdout").dim(colors)}`;
  });
}

/** A theme's palette, roles, terminal colours and main groups, as lines. */
export function overview(theme: ResolvedTheme): string[] {
  const { bold } = paint("stdout");
  const { ansi, ...others } = theme.terminal;
  const sections = {
    Palette: cellsOf(theme.palette),
    Roles: cellsOf(theme.roles),
    Terminal: cellsOf({ ...Object.fromEntries(ANSI_NAMES.map((name, index) => [name, ansi[index]])), ...others }),
    "Main groups": groupCells(theme),
  };
  return [
    `${bold(theme.name)}: ${theme.background}, ${count(Object.keys(theme.groups).length, "group")}`,
    ...Object.entries(sections).flatMap(([title, cells]) =>
      cells.length > 0 ? ["", bold(title), ...grid(cells)] : [],
    ),
  ];
}
