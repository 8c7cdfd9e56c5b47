import type { Color, GroupDefinitions } from "themewright/kit";
import type { StandardRoles } from "../contract.ts";

type Roles = Pick<StandardRoles, "ui" | "syntax">;
type Naming = (kind: string) => string;

/** The kinds that the language server protocol has for both completions and symbols. */
const sharedKinds = ({ ui, syntax }: Roles): Record<string, Color> => ({
  Class: syntax.type,
  Constant: syntax.constant,
  Constructor: syntax.type,
  Enum: syntax.type,
  EnumMember: syntax.constant,
  Event: syntax.special,
  Field: syntax.property,
  File: ui.subtle,
  Function: syntax.function,
  Interface: syntax.type,
  Method: syntax.function,
  Module: syntax.preproc,
  Operator: syntax.operator,
  Property: syntax.property,
  Struct: syntax.type,
  TypeParameter: syntax.parameter,
  Variable: syntax.variable,
});

// Colours and not links: an icon would be slanted and clipped by the italics of a linked group.
const groupsOf = (colors: Record<string, Color>, name: Naming): GroupDefinitions =>
  Object.fromEntries(Object.entries(colors).map(([kind, fg]) => [name(kind), { fg }]));

/** A group for each `CompletionItemKind`, coloured like the code that it stands for. */
export function completionKinds({ ui, syntax }: Roles, name: Naming): GroupDefinitions {
  const own = {
    Color: syntax.constant,
    Folder: ui.directory,
    Keyword: syntax.keyword,
    Reference: ui.link,
    Snippet: syntax.string,
    Text: ui.subtle,
    Unit: syntax.number,
    Value: syntax.constant,
  };
  return groupsOf({ ...sharedKinds({ ui, syntax }), ...own }, name);
}

/** A group for each `SymbolKind`, or for `only` some, coloured like the code that it stands for. */
export function symbolKinds({ ui, syntax }: Roles, name: Naming, only?: readonly string[]): GroupDefinitions {
  const own = {
    Array: syntax.punctuation,
    Boolean: syntax.constant,
    Key: syntax.property,
    Namespace: syntax.preproc,
    Null: syntax.constant,
    Number: syntax.number,
    Object: syntax.type,
    Package: syntax.preproc,
    String: syntax.string,
  };
  const kinds = Object.entries({ ...sharedKinds({ ui, syntax }), ...own });
  return groupsOf(Object.fromEntries(kinds.filter(([kind]) => only?.includes(kind) ?? true)), name);
}
