import { NEOVIM_GROUPS, SHARED_GROUPS, VIM_GROUPS } from "../../core/theme/builtin-groups.ts";

const SYNTAX =
  /^(?:Comment|Constant|String|Character|Number|Boolean|Float|Identifier|Function|Statement|Conditional|Repeat|Label|Operator|Keyword|Exception|PreProc|Include|Define|Macro|PreCondit|Type|StorageClass|Structure|Typedef|Special|SpecialChar|Tag|Delimiter|SpecialComment|Debug|Underlined|Ignore|Error|Todo|Bold|Italic|BoldItalic)$/;

/** Each heading, in the order of the file, with the names that belong under it. "Editor" goes before them. */
const HEADINGS: readonly (readonly [string, RegExp])[] = [
  ["Menus and floating windows", /^(?:Pmenu|Popup|Compl[A-Z]|Float[A-Z]|NormalFloat$|WildMenu$)/],
  ["Status line and tabs", /^(?:StatusLine|TabLine|TabPanel|WinBar|Toolbar|User\d$)/],
  ["Diffs", /^(?:[Dd]iff[A-Z]|(?:Added|Changed|Removed)$)/],
  ["Spelling", /^Spell[A-Z]/],
  ["Syntax", SYNTAX],
  ["Diagnostics and LSP", /^(?:Diagnostic|Lsp[A-Z])/],
  ["Tree-sitter", /^(?:@(?!lsp(?:\.|$))|TS[A-Z])/],
  ["Semantic tokens", /^@lsp/],
];
const OTHER = "Other";
/** A plugin or a language gets a heading of its own from this many groups on. */
const FAMILY = 3;

const wordsOf = (name: string): string[] => name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [name];

/** The words that all these names start with: `NvimTree` of `NvimTreeNormal` and `NvimTreeIndent`. */
function commonStart(names: readonly string[]): string {
  const [first = [], ...others] = names.map(wordsOf);
  const end = first.findIndex((word, index) => others.some((words) => words[index] !== word));
  return first.slice(0, end < 0 ? undefined : Math.max(1, end)).join("");
}

function byKey(names: readonly string[], keyOf: (name: string) => string): Map<string, string[]> {
  const sorted = new Map<string, string[]>();
  for (const name of names) {
    const key = keyOf(name);
    if (!sorted.get(key)?.push(name)) sorted.set(key, [name]);
  }
  return sorted;
}

/** Group names under headings: the editors' own by kind, then plugins and languages by the start of their names. */
export function underHeadings(names: readonly string[]): [heading: string, names: string[]][] {
  const builtIn = new Set<string>([...SHARED_GROUPS, ...VIM_GROUPS, ...NEOVIM_GROUPS]);
  const kinds = byKey(
    names,
    (name) => HEADINGS.find(([, pattern]) => pattern.test(name))?.[0] ?? (builtIn.has(name) ? "Editor" : OTHER),
  );
  const families = [...byKey(kinds.get(OTHER) ?? [], (name) => wordsOf(name)[0] ?? name).values()];
  const sections: [string, string[]][] = [
    ...["Editor", ...HEADINGS.map(([heading]) => heading)].map((heading): [string, string[]] => [
      heading,
      kinds.get(heading) ?? [],
    ]),
    ...families.filter(({ length }) => length >= FAMILY).map((own): [string, string[]] => [commonStart(own), own]),
    [OTHER, families.filter(({ length }) => length < FAMILY).flat()],
  ];
  return sections.filter(([, own]) => own.length > 0);
}
