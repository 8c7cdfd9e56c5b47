import type { Data } from "../../syntax.ts";
import { noteDropped, type Reading } from "../format.ts";
import type { TokenStyle } from "./selectors.ts";
import { groupOf } from "./tokens.ts";

/** VS Code's names for languages, where Neovim's file types differ. */
const FILETYPES = new Map(Object.entries({ csharp: "cs", shellscript: "sh", latex: "tex", "objective-c": "objc" }));

/** Neovim's group for a selector, `type.modifier:language`. It has none for two modifiers at once. */
function groupName(selector: string): string | undefined {
  const [, type, modifier, language] = /^(\*|[\w-]{1,60})(?:\.([\w-]{1,60}))?(?::([\w-]{1,60}))?$/.exec(selector) ?? [];
  if (!type || (type === "*" && !modifier)) return undefined;
  const kind = type === "*" ? `mod.${modifier}` : modifier ? `typemod.${type}.${modifier}` : `type.${type}`;
  return `@lsp.${kind}${language ? `.${FILETYPES.get(language) ?? language}` : ""}`;
}

/** The groups for a theme's `semanticTokenColors`. */
export function semanticGroups(rules: ReadonlyMap<string, TokenStyle>, reading: Reading): Record<string, Data> {
  const groups = new Map<string, [string, Data]>();
  const others: string[] = [];
  for (const [selector, style] of rules) {
    const name = groupName(selector);
    if (!name) others.push(selector);
    else if (style.fg ?? style.styles?.length) groups.set(name.toLowerCase(), [name, groupOf(style)]);
  }
  noteDropped(reading, others, "semantic tokens");
  return Object.fromEntries(groups.values());
}
