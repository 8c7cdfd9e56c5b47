import { tryColor } from "../../../core/color/color.ts";
import { xtermHex } from "../../../core/color/xterm.ts";
import { MODES, type Mode } from "../../../core/theme/resolved.ts";
import type { Data } from "../../syntax.ts";
import { defined, field, listAt } from "../fields.ts";
import { listed, type Reading } from "../format.ts";
import { endOf } from "./listing.ts";
import type { Shown } from "./shown.ts";

interface Section {
  readonly fg: string | undefined;
  readonly bg: string | undefined;
  readonly bold: boolean;
}

/** Sections by their path in `statusline`, such as `insert.a` or `error`. */
type Sections = ReadonlyMap<string, Section | undefined>;

const PLACES = ["a", "b", "c"] as const;
const isSame = (one: Section | undefined, other: Section | undefined): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

function lualineSection(given: unknown, { loaded }: Shown): Section | undefined {
  if (given === undefined) return undefined;
  // lualine takes the name of a group for a section, and an xterm index for a colour.
  const group = typeof given === "string" ? endOf(given, loaded) : given;
  const [fg, bg] = ["fg", "bg"].map((key) => {
    const value = field(group, key);
    return typeof value === "number" && value < 256 ? xtermHex(value) : tryColor(value)?.hex;
  });
  return { fg, bg, bold: /bold/.test(String(field(group, "gui"))) };
}

function lualineSections(theme: unknown, shown: Shown, reading: Reading): Sections {
  const at = (mode: Mode, place: string): Section | undefined =>
    lualineSection(field(theme, mode, place) ?? field(theme, "normal", place), shown);
  const right = MODES.flatMap((mode) =>
    Object.entries({ x: "c", y: "b", z: "a" })
      .filter(([own, left]) => field(theme, mode, own) && !isSame(at(mode, own), at(mode, left)))
      .map(([own]) => own),
  );
  if (right.length > 0)
    reading.note(`The right of the status line mirrors the left, so lualine's ${listed(right)} was left out.`);
  return new Map(MODES.flatMap((mode) => PLACES.map((place) => [`${mode}.${place}`, at(mode, place)] as const)));
}

function lightlineSections(theme: unknown): Sections {
  const at = (mode: string, side: string, index = 0): Section | undefined => {
    const like = mode === "terminal" || mode === "replace" ? "insert" : "normal";
    const sections = [mode, like, "normal"].map((name) => listAt(theme, name, side)).find(({ length }) => length > 0);
    const given = sections?.[index] ?? (index > 0 ? listAt(theme, mode, "middle")[0] : undefined);
    if (!Array.isArray(given)) return undefined;
    // Names such as `darkestgreen` are lightline's own, and `white` is not CSS's there.
    const [fg, bg] = given.map((value) => (/^#/.test(value) ? tryColor(value)?.hex : undefined));
    return { fg, bg, bold: given.slice(2).some((value) => /bold/.test(value)) };
  };
  return new Map([
    ...MODES.flatMap((mode) => [
      [`${mode}.a`, at(mode, "left")] as const,
      [`${mode}.b`, at(mode, "left", 1)] as const,
      [`${mode}.c`, at(mode, "middle")] as const,
    ]),
    ["tabline.selected", at("tabline", "tabsel")],
    ["tabline.tab", at("tabline", "left")],
    ["tabline.fill", at("tabline", "middle")],
    ["error", at("normal", "error")],
    ["warning", at("normal", "warning")],
  ]);
}

/** Sections as a definition, without what follows by itself. */
function definitionOf(sections: Sections): Data {
  const statusline: Record<string, Data> = {};
  const middle = sections.get("normal.c");
  for (const [path, section] of sections) {
    const [owner = "", place] = path.split(".");
    const followsMiddle = place === "c" && owner !== "normal" && owner !== "inactive";
    if (!section || (followsMiddle && isSame(section, middle))) continue;
    const isBoldAnyway = followsMiddle ? middle?.bold : place === "selected" || (place === "a" && owner !== "inactive");
    const own = defined<unknown>({
      ...section,
      bold: section.bold === Boolean(isBoldAnyway) ? undefined : section.bold,
    });
    statusline[owner] = place ? { ...statusline[owner], [place]: own } : own;
  }
  return statusline;
}

/** The lualine and lightline themes that come with a colourscheme, as its `statusline`. lualine's sections come first. */
export function statuslineOf(shown: Shown, reading: Reading): Data {
  for (const [plugin, { error, file }] of Object.entries(shown.statusLines)) {
    if (file) reading.dependOn(file);
    if (error) reading.note(`Its ${plugin} theme fails, and was left out: ${error.split("\n")[0]}`);
  }
  const { lualine, lightline } = shown.statusLines;
  const first: Sections = lualine.theme ? lualineSections(lualine.theme, shown, reading) : new Map();
  const second: Sections = lightline.theme ? lightlineSections(lightline.theme) : new Map();
  const sections = new Map([...first, ...second].map(([path, section]) => [path, first.get(path) ?? section]));
  const note = (text: string, isMeant: (path: string, section: Section) => boolean): void => {
    const paths = [...sections].filter(([path, section]) => section && isMeant(path, section)).map(([path]) => path);
    if (paths.length > 0) reading.note(`${text}: ${listed(paths)}.`);
  };
  note(
    "A theme has one status line, so lightline gets lualine's colours where the two differ",
    (path, section) => second.get(path) !== undefined && !isSame(section, second.get(path)),
  );
  note("These sections of the status line lack a true colour, which is derived", (_, { fg, bg }) => !fg || !bg);
  return definitionOf(sections);
}
