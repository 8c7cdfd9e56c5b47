import { seeded } from "./random.ts";

// biome-ignore format: one list
const NAMES = [
  "NormalNC", "NormalFloat", "FloatBorder", "SignColumn", "LineNr", "CursorLine", "Visual", "Search", "MatchParen",
  "Pmenu", "StatusLine", "StatusLineNC", "WinBarNC", "NonText", "Folded", "DiffAdd", "DiffText", "Comment", "Constant",
  "String", "Function", "Statement", "Keyword", "Title", "DiagnosticError", "DiagnosticUnderlineError",
  "DiagnosticVirtualTextError", "@comment", "@keyword.return", "@function", "Mine",
];
const STYLES = ["bold", "italic", "underline", "undercurl", "strikethrough", "reverse"];
const ENTRIES = ["bg", "fg", "red", "green", "blue"];

/** Definitions as no author would write them, each with some options and colours that a user sets. */
export function randomThemes(seed: number, count: number) {
  const { next, pick, hex } = seeded(seed);
  const some = (share: number, makers: Record<string, () => unknown>) =>
    Object.fromEntries(Object.entries(makers).flatMap(([key, make]) => (next() < share ? [[key, make()]] : [])));
  const color = () => pick([hex(), `palette.${pick(ENTRIES)}`, `${pick(ENTRIES)}.bright`, "NONE"]);
  const attributes = () => ({
    ...some(0.6, { fg: color, bg: color, [pick(STYLES)]: () => true }),
    ...some(0.1, { sp: color, ctermfg: () => pick([3, 200, "NONE"]), ctermbg: () => pick([4, 100, "NONE"]) }),
  });
  const groups = (share: number) => {
    const all: Record<string, object> = { Normal: { fg: "palette.fg", bg: "palette.bg" } };
    // A link leads to a group that is already there, so that there is no cycle.
    for (const name of NAMES.toReversed().filter(() => next() < share))
      all[name] = next() < 0.3 ? { link: pick(Object.keys(all)) } : attributes();
    return all;
  };
  const options = () =>
    some(0.3, {
      transparent: () => pick([true, { floats: true }, { statusline: true }]),
      dimInactive: () => true,
      noItalic: () => true,
      styles: () => ({ [pick(["comments", "keywords", "functions"])]: pick(["bold", "NONE", "undercurl"]) }),
      inverse: () => ({ [pick(["visual", "search", "matchParen"])]: true }),
      diagnostics: () => ({ virtualText: "italic", underline: "underline", background: next() < 0.5 }),
      colorblind: () => ({ deutan: 0.8 }),
    });
  const accent = () => hex([40, 70]);
  return Array.from({ length: count }, () => ({
    definition: {
      name: "random",
      palette: { bg: hex([5, 20], 40), fg: hex([75, 95], 30), red: accent(), green: accent(), blue: accent() },
      cterm: some(0.3, { red: () => 167, green: () => 2 }),
      groups: groups(pick([0.2, 0.8])),
    },
    changes: [{ options: options() }, { options: options(), palette: some(0.5, { red: accent, blue: accent }) }],
  }));
}
