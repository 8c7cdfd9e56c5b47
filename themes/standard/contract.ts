import type { Color, GroupDefinitions, ModuleDefinition, ThemeOptions } from "themewright/kit";

type Named<Name extends string> = { readonly [Key in Name]: Color };

/** What the colours of `standard` mean. Groups and modules read these, never the palette. */
// biome-ignore format: one list for each kind
export interface StandardRoles {
  readonly syntax: Named<
    | "comment" | "keyword" | "conditional" | "function" | "builtin" | "string" | "escape" | "regex" | "number"
    | "constant" | "type" | "variable" | "parameter" | "property" | "operator" | "punctuation" | "preproc" | "tag"
    | "special"
  >;
  readonly diag: Named<"error" | "warn" | "info" | "hint" | "ok">;
  /** A faint background for each diagnostic's text. */
  readonly diagBg: Named<"error" | "warn" | "info" | "hint" | "ok">;
  /** Backgrounds of changed lines; `text` is for the changed part of one. */
  readonly diff: Named<"add" | "change" | "delete" | "text">;
  /** Colours of signs and file names. */
  readonly git: Named<"add" | "change" | "delete" | "conflict" | "untracked" | "ignored">;
  readonly ui: Named<
    // Backgrounds: the editor's, sidebars and bars, floats, the cursor line, raised things, and highlights.
    | "bg" | "sunken" | "float" | "cursorLine" | "raised" | "selection" | "search"
    // Text, strongest first: `subtle` reaches 4.5:1, `muted` and `gutter` 3:1, and `faint` is for guides and whitespace.
    | "fg" | "subtle" | "muted" | "gutter" | "faint"
    // `onAccent` is text on the accent, or on any hue.
    | "border" | "floatBorder" | "accent" | "onAccent" | "title" | "match" | "link" | "directory"
  >;
  /** For what is told apart by colour alone: icons, heading levels, rainbow brackets. */
  readonly hue: Named<"red" | "orange" | "yellow" | "green" | "cyan" | "blue" | "magenta" | "pink">;
}

/** What the groups of `standard` are made from. */
export interface StandardContext {
  readonly roles: StandardRoles;
  readonly options: ThemeOptions;
}

/** Some of the groups of `standard`. */
export type StandardGroups = (context: StandardContext) => GroupDefinitions;

/** The groups of one plugin or language. */
export type StandardModule = ModuleDefinition<StandardContext>;
