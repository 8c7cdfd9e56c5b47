import { type Background, type Color, color, type Group, type ResolvedTheme } from "themewright/kit";

// biome-ignore format: a table
const SHADES = {
  dark: {
    greys: ["#07080d", "#14161b", "#2c2e33", "#4f5258"],
    red: "#590008", green: "#005523", yellow: "#6b5300", blue: "#004c73", cyan: "#007373",
  },
  light: {
    greys: ["#eef1f8", "#e0e2ea", "#c4c6cd", "#9b9ea4"],
    red: "#ffc0b9", green: "#b3f6c0", yellow: "#fce094", blue: "#a6dbff", cyan: "#8cf8f7",
  },
} as const;

const INDEXES = { red: 1, green: 2, yellow: 3, blue: 4, cyan: 6 } as const;

type Hue = keyof typeof INDEXES;
type Grey = 0 | 1 | 2 | 3;

function defaultsFor(background: Background): Record<string, Group> {
  const isDark = background === "dark";
  const [near, far] = isDark ? [SHADES.dark, SHADES.light] : [SHADES.light, SHADES.dark];
  const [nearIndex, farIndex] = isDark ? [0, 15] : [15, 0];
  const paper = (step: Grey): Color => color(near.greys[step]);
  const ink = (step: Grey): Color => color(far.greys[step]);
  const index = (hue: Hue): number => INDEXES[hue] + (isDark ? 8 : 0);
  const text = (hue: Hue): Group => ({ fg: color(far[hue]), ctermfg: index(hue) });
  const line = (hue: Hue): Group => ({ sp: color(far[hue]), underline: true });
  const block = (hue: Hue): Group => ({ fg: ink(0), bg: color(near[hue]), ctermfg: nearIndex, ctermbg: index(hue) });
  // biome-ignore format: grouped by how they look
  const looks: readonly (readonly [names: string, group: Group])[] = [
    ["@variable Constant Delimiter Operator PreProc Type", { fg: ink(1) }],
    ["Statement Title Todo", { fg: ink(1), bold: true }],
    ["Comment", { fg: ink(3) }],
    ["Conceal LineNr NonText SignColumn", { fg: paper(3) }],
    ["DiagnosticError ErrorMsg Removed", text("red")],
    ["Added DiagnosticOk ModeMsg OkMsg String", text("green")],
    ["DiagnosticWarn WarningMsg", text("yellow")],
    ["DiagnosticHint Identifier", text("blue")],
    ["Changed DiagnosticInfo Directory Function MoreMsg Question QuickFixLine Special", text("cyan")],
    ["DiagnosticUnderlineError", line("red")], ["DiagnosticUnderlineOk", line("green")],
    ["DiagnosticUnderlineWarn", line("yellow")], ["DiagnosticUnderlineHint", line("blue")],
    ["DiagnosticUnderlineInfo", line("cyan")],
    ["DiagnosticDeprecated", { sp: color(far.red), strikethrough: true }],
    ["SpellBad", { sp: color(far.red), undercurl: true }], ["SpellLocal", { sp: color(far.green), undercurl: true }],
    ["SpellCap", { sp: color(far.yellow), undercurl: true }], ["SpellRare", { sp: color(far.cyan), undercurl: true }],
    ["Error", block("red")], ["DiffAdd", block("green")], ["Search", block("yellow")], ["DiffText", block("cyan")],
    ["CurSearch", { ...block("yellow"), fg: paper(0), bg: color(far.yellow) }],
    ["DiffChange", { fg: ink(0), bg: paper(3) }], ["DiffDelete", { ...text("red"), bold: true }],
    ["CursorColumn CursorLine", { bg: paper(2) }],
    ["ColorColumn", { bg: paper(3), cterm: ["reverse"] }],
    ["Visual", { bg: paper(3), ctermfg: nearIndex, ctermbg: farIndex }],
    ["MatchParen", { bg: paper(3), bold: true, cterm: ["bold", "underline"] }],
    ["Folded", { fg: ink(3), bg: paper(0) }],
    ["NormalFloat", { bg: paper(0) }],
    ["Pmenu", { bg: paper(2), cterm: ["reverse"] }],
    ["PmenuSel", { reverse: true, cterm: ["underline", "reverse"] }],
    ["PmenuThumb", { bg: paper(3) }],
    ["StatusLine", { fg: ink(1), bg: paper(3), cterm: ["reverse"] }],
    ["StatusLineNC", { fg: ink(2), bg: paper(2), cterm: ["bold", "underline"] }],
    ["WinBar", { fg: ink(3), bg: paper(0), bold: true }], ["WinBarNC", { fg: ink(3), bg: paper(0), cterm: ["bold"] }],
    ["TabLineSel", { bold: true, cterm: [] }],
    ["TermCursor", { reverse: true }],
    ["@markup.strong CursorLineNr PmenuMatch PmenuMatchSel", { bold: true }],
    ["@markup.italic", { italic: true }], ["@markup.strikethrough", { strikethrough: true }],
    ["@markup.underline Underlined", { underline: true }],
  ];
  return Object.fromEntries(
    looks.flatMap(([names, group]) =>
      names.split(" ").map((name) => [name, { ctermfg: "NONE", ctermbg: "NONE", ...group }]),
    ),
  );
}

const known: Partial<Record<Background, Record<string, Group>>> = {};

/** How Neovim 0.12 shows the groups that a theme leaves alone and that it does not link. */
export function neovimDefaults({ background, ui }: ResolvedTheme): Readonly<Record<string, Group>> {
  known[background] ??= defaultsFor(background);
  // Without true colour the terminal draws the cursor, which by default it does in reverse.
  const cursor: Group = { fg: ui.background, bg: ui.foreground, ctermfg: "NONE", ctermbg: "NONE", cterm: ["reverse"] };
  return { ...known[background], Cursor: cursor };
}
