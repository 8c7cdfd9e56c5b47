import type { Color } from "../../core/color/color.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { nearest } from "../../core/support/errors/suggest.ts";
import { locate } from "../../core/support/files/locate.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { CHANNELS } from "../../core/theme/derive.ts";
import { builtinGroups, isBuiltinGroup, usualSpelling } from "../../core/theme/known-groups.ts";
import { findGroup, linkChain, shownGroup, spellingOf } from "../../core/theme/lookup.ts";
import { appearanceOf } from "../../core/theme/models/appearance.ts";
import { ctermModel } from "../../core/theme/models/cterm.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { stylesOf } from "../../core/theme/styles.ts";
import { type Origin, traces } from "../../core/theme/trace.ts";
import { shownRatio } from "../../lint/contrast-faults.ts";
import { paint, printable } from "../cli/terminal.ts";
import { sample, swatch } from "./swatches.ts";

type Row = readonly [label: string, text: string];

const MOST_NAMES = 3;

const moduleOf = ({ modules }: ResolvedTheme, name: string): string | undefined =>
  Object.keys(modules).find((key) => modules[key]?.groups.some((own) => own.toLowerCase() === name.toLowerCase()));

function nameIn(theme: ResolvedTheme, typed: string): string {
  const own = spellingOf(theme.groups, typed);
  if (own !== undefined) return own;
  const module = moduleOf(theme, typed);
  if (module) {
    fail(`${typed} is in the module ${show(module)}, which is off in ${theme.name}.`, {
      hint: "Switch it on in options.modules.",
    });
  }
  if (isBuiltinGroup(typed) || shownGroup(theme.groups, typed)) return usualSpelling(typed);
  const best = nearest(typed, [...Object.keys(theme.groups), ...builtinGroups().values()]);
  return fail(`${theme.name} has no group ${show(typed)}.`, { hint: best && `Did you mean "${best}"?` });
}

/** The palette entries and roles that have a colour. */
function namesOf(theme: ResolvedTheme, color: Color): string {
  const paths = (traces.get(theme)?.colors() ?? []).filter((entry) => entry.color?.hex === color.hex);
  const more = paths.length > MOST_NAMES ? [`${paths.length - MOST_NAMES} more`] : [];
  return printable([...paths.slice(0, MOST_NAMES).map(({ path }) => path), ...more].join(", "));
}

function valueRows(theme: ResolvedTheme, name: string): Row[] {
  const { dim } = paint("stdout");
  const { fg, bg, group, reversed, surface } = appearanceOf(theme, name);
  const seen = { fg: reversed ? bg : fg, bg: reversed ? fg : bg, sp: group.sp };
  const colors = CHANNELS.flatMap((key): Row[] => {
    const color = seen[key];
    if (!color) return [];
    const lender =
      surface.toLowerCase() === name.toLowerCase() ? "the terminal's, assumed to be this colour" : `${surface}'s`;
    const remark = group[key] ? namesOf(theme, color) : `not set: ${lender}`;
    return [[key, remark ? `${swatch(color)}  ${dim(remark)}` : swatch(color)]];
  });
  const indexes = ctermModel(theme.groups, theme.ui.background)(group);
  const ctermStyles = group.cterm ? `, ${group.cterm.join(", ") || "no style"}` : "";
  return [
    ...colors,
    ["style", stylesOf(group).join(", ") || "none"],
    ...(group.blend === undefined ? [] : [["blend", String(group.blend)] as const]),
    ["cterm", `fg ${indexes.fg ?? "NONE"}, bg ${indexes.bg ?? "NONE"}${ctermStyles}`],
    ["contrast", shownRatio(fg.contrast(bg))],
  ];
}

function layerText({ layer, place }: Origin): string {
  const [{ file, line } = place] = locate([place]);
  const at = file && paint("stdout").cyan(printable(shownPath(file)) + (line ? `:${line}` : ""));
  return [layer && printable(layer), at].filter(Boolean).join(" at ") || "a built-in layer";
}

function definitionRows(theme: ResolvedTheme, name: string, isLast: boolean): Row[] {
  if (!findGroup(theme.groups, name)) {
    const end = isBuiltinGroup(name) ? "the editor's own colours show" : "nor do the editors define it";
    return [[name, `not in the theme; ${isLast ? end : "Neovim falls back on the next"}`]];
  }
  const [top, ...below] = (traces.get(theme)?.group(name) ?? []).map(layerText);
  const module = moduleOf(theme, name);
  const defined = `${top ?? "added by an option"}${module ? `, in the module ${module}` : ""}`;
  const linkInVim = findGroup(theme.groups, name)?.linkInVim;
  const notes = [...below.map((text) => `over ${text}`), ...(linkInVim ? [`in Vim, a link to ${linkInVim}`] : [])];
  return [[name, defined], ...notes.map((text): Row => ["", text])];
}

function table(rows: readonly Row[]): string[] {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
}

/** A group's final values, its link chain, and the layers that define each step of it, as lines. */
export function explainGroup(theme: ResolvedTheme, typed: string): string[] {
  const { bold } = paint("stdout");
  const name = nameIn(theme, typed);
  const chain = linkChain(theme.groups, name);
  return [
    `${sample(theme, name, printable(name))} in ${bold(theme.name)}`,
    ...(shownGroup(theme.groups, name) ? table(valueRows(theme, name)) : []),
    ...(chain.length > 1 ? ["", bold("Link chain"), `  ${printable(chain.join(" -> "))}`] : []),
    "",
    bold("Defined by"),
    ...table(chain.flatMap((step, index) => definitionRows(theme, step, index === chain.length - 1))),
  ];
}
