import { isBuiltinGroup, usualSpelling } from "../core/theme/known-groups.ts";
import { linkChain, shownGroup } from "../core/theme/lookup.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";

const ORDER = ["text", "muted", "faint", "decoration"] as const;

/** How much a group is meant to stand out: text to read, text that steps back, text barely there, or no text at all. */
export type Prominence = (typeof ORDER)[number];

/** Matches a name that holds one of these words, whole. Plugins name their groups with much the same words. */
const words = (list: string): RegExp => new RegExp(`(?:${list.trim().split(/\s+/).join("|")})(?![a-z])`);

const BY_NAME: readonly (readonly [Prominence, RegExp])[] = [
  ["text", /^@comment\.(error|warning|todo|note|hint|info)|^CursorLineNr$/],
  ["decoration", /^(Ignore|EndOfBuffer|NonText|SpecialKey|Conceal|ColorColumn|SignColumn|@conceal|@none)$/],
  ["decoration", /^(l|Term)?Cursor(IM|NC)?$|^RedrawDebug|^Ibl|^GlyphPalette|^nvim_|Cursor$|(Bg|Background)$/],
  [
    "decoration",
    words(`Whitespace Border Separator Seperator Sep Split Indent Indentscope Guides? Connector Expander Shadow Fill
      Sbar Thumb Scroll[bB]ar Mask Trailspace Indicator Progress Rule Dash Divider EndOfBuffer NonText Tree$`),
  ],
  ["decoration", /^Buffer\w+Sign$|^@markup\.heading\.\d\.delimiter|^AvanteReversed/],
  [
    "faint",
    words(`LineNr LineNumber FoldColumn CursorLineFold CursorLineSign Inlay CodeLens Ghost ComplHint Suggestion Blame
      PreInsert Backdrop Unmatched Wash Dim Dimmed Faded? Unnecessary Unused Deprecated Ignored Hidden Disabled Unavailable
      Inactive NC Nc Placeholder Annotation Dotfile Staged(?=[A-Z])`),
  ],
  ["muted", /^@(comment|punctuation|markup\.quote|tag\.delimiter)|^(TabLine|Folded|WinBar)$|comment/i],
  ["muted", words("Delimiter Muted Signs? Icons? Extra Detail Description Source Footer Rainbow Graph Gutter")],
];

/** The groups whose colour an author reuses to make something else step back. */
const MODELS: readonly (readonly [Prominence, string])[] = [
  ["faint", "NonText"],
  ["faint", "LineNr"],
  ["faint", "Whitespace"],
  ["faint", "Conceal"],
  ["muted", "Comment"],
];

const byName = (name: string): Prominence =>
  BY_NAME.find(([, pattern]) => pattern.test(usualSpelling(name)))?.[0] ?? "text";

const weakest = (all: readonly Prominence[]): Prominence => ORDER.findLast((one) => all.includes(one)) ?? "text";

/** How much a group is meant to stand out, going by its name, what it links to, and whose colour it shares. */
export function prominenceOf({ groups, ui }: ResolvedTheme, name: string): Prominence {
  const own = byName(name);
  const { fg, bg } = shownGroup(groups, name) ?? {};
  const isPlain = !fg || fg.hex === ui.foreground.hex;
  const shared = isPlain ? [] : MODELS.filter(([, model]) => shownGroup(groups, model)?.fg?.hex === fg.hex);
  const borrowed = weakest([...linkChain(groups, name).map(byName), ...shared.map(([prominence]) => prominence)]);
  if (!isBuiltinGroup(name)) return borrowed;
  // What the editors' own groups are for is known: a keyword in the colour of whitespace is a mistake.
  return own === "text" && borrowed !== "text" && !bg ? "muted" : own;
}
