// How a target is installed, as plain data. The docs, `targets`, the tests and `apply` all read it.
//
// A path starts with `~` or a variable. The XDG variables have their usual defaults. Any other variable is the
// program's own: its path counts only while it is set, and then wins.
//
// Texts may hold these placeholders:
//   {name}, {identifier}   the name of the theme or the pair; the second with `_` for `-`
//   {dark}, {light}        the names of a pair's two themes
//   {file}, {folder}       the installed file and the folder that it is in, with `~` for the home
//   {absoluteFile}         the same file, for a program that does not know `~`
//   {quotedFile}           the same as one word of a shell's or tmux's: in quotes, if it has a space or the like
//   {escapedFile}          the same as one word of sway's or i3's, which drop quotes: with a backslash before each space
//   {program}              the one of `programs` that the user has
//   {theme}                as a line or an item of its own: the whole text of the port, where no include exists

/**
 * One path, or several in the order in which the program looks. Where one is chosen by whether its folder exists, the
 * folder of `$XDG_CONFIG_HOME/vim/colors/x.vim` is the program's, `vim`.
 */
export type Paths = string | readonly string[];

/** A change to a config. A `key` is a path of names: `["general", "import"]`. In INI, all but the last name the section. */
export type Edit =
  /** Lines above, or below, all that the config has. */
  | { readonly at: "top" | "end"; readonly lines: readonly string[] }
  /** Lines at the end of an INI or TOML `[section]`, which is added if it is missing. */
  | { readonly at: "section"; readonly section: string; readonly lines: readonly string[] }
  /** Lines above the last line that starts with `line`. A config with no such line cannot be edited. */
  | { readonly at: "before"; readonly line: string; readonly lines: readonly string[] }
  /** An item, in the config's own syntax, at the end of a list, which is added if it is missing. A list at `formerly` wins. */
  | {
      readonly at: "list";
      readonly key: readonly string[];
      readonly formerly?: readonly string[];
      readonly item: string;
    }
  /** A value, in the config's own syntax, for a key that may stand only once. It takes the place of the user's. */
  | { readonly at: "key"; readonly key: readonly string[]; readonly value: string }
  /** A key of the user's that has to go, since the theme sets it and the format refuses it twice. */
  | { readonly at: "unset"; readonly key: readonly string[] };

/** Settings of the user's that would win over the theme. */
export interface Overruling {
  /** What they are, to follow "Remove": "your own `[colors]` tables". */
  readonly what: string;
  /** A regular expression that finds such a line. It is tried on each line, trimmed, that is no comment. */
  readonly line: string;
  /** A regular expression for the name of the `[section]` that the line is in, if that matters. */
  readonly section?: string;
  /** They win only from below the theme's lines. Otherwise they win wherever they stand. */
  readonly onlyBelow?: true;
}

/** A config of the user's, and what goes into it. */
export interface Config {
  /** The first of these that exists is the config. */
  readonly paths: Paths;
  /** The one to create when none exists, if that is not the first. Of several, the first whose folder exists, or else the last. */
  readonly create?: Paths;
  /** The config counts only if it exists, and is never created. */
  readonly ifPresent?: true;
  /** The config does not count while this file exists, which the program reads in its place. */
  readonly unless?: string;
  /** Files of the system's that a new config would hide. It starts as a copy of the first that exists. */
  readonly hides?: readonly string[];
  /** Files of the user's, in another format, that a new config would hide. While one exists, none is created. */
  readonly wouldHide?: readonly string[];
  /** What a new config holds before the edits, if it cannot be empty. */
  readonly starter?: readonly string[];
  /** The config counts only for users of this program, such as one shell of several. */
  readonly onlyFor?: string;
  /** `"lines"` is any format without sections. `"json"` may have comments. */
  readonly syntax: "lines" | "ini" | "toml" | "yaml" | "json" | "kdl" | "lua" | "css";
  /** What opens a comment, and what closes it if the line's end does not. */
  readonly comment: readonly [open: string, close?: string];
  /** What opens a comment instead, in a config that has a line that starts with `line`. */
  readonly dialect?: { readonly line: string; readonly comment: string };
  /** The program writes this file anew itself, and drops its comments. */
  readonly rewritten?: true;
  /** With none, the config only has to exist. */
  readonly edits: readonly Edit[];
  readonly overruledBy?: readonly Overruling[];
}

/** How a program that is running comes to show a changed theme. */
export type Reload =
  /** It watches the theme's file; it reads it at each short run; it has to be started again. */
  | { readonly by: "watching" | "next-run" | "restart" }
  /** `pid` is the variable in which it tells its children its process ID. */
  | { readonly by: "signal"; readonly signal: "SIGUSR1" | "SIGUSR2" | "SIGHUP"; readonly pid?: string }
  /** `needs` is the variable that names the running program to the command. */
  | { readonly by: "command"; readonly command: readonly string[]; readonly needs?: string }
  /** A terminal that takes OSC 4, 10, 11 and 12, and reads its config only when it starts. `term` starts its `TERM`. */
  | { readonly by: "escapes"; readonly term?: string }
  /** The user types this in the program. */
  | { readonly by: "typing"; readonly text: string };

/** What differs for an older version of the program, or for a pair. */
export type Differences = Partial<Omit<Installation, "app" | "programs" | "older">>;

/** How a target's file gets into its program. */
export interface Installation {
  /** The program's name, as its makers write it. */
  readonly app: string;
  /** Its commands. The user has the program if one of them is on the PATH. */
  readonly programs?: readonly string[];
  /** The port's options, where these steps do not take the default. */
  readonly options?: Readonly<Record<string, string | boolean>>;
  /** Where the file goes; for a port that gives several, their folder. Of several paths, the first whose folder exists, or else the last. */
  readonly file?: Paths;
  /** Of several paths, the one in the program's folder that also holds the first config, or else the last. */
  readonly fileFollowsConfig?: true;
  readonly configs?: readonly Config[];
  /** Commands to run each time that the file has changed. */
  readonly run?: readonly (readonly string[])[];
  /** The folder that `run` builds and the command that empties it, if that is all it does. Only then does `apply` run it. */
  readonly cache?: { readonly folder: Paths; readonly clear: readonly string[] };
  /** Steps that only a person can take, as sentences. */
  readonly byHand?: readonly string[];
  /** What else the user should know, as sentences. */
  readonly notes?: readonly string[];
  /** Variables that would win over the theme. */
  readonly overruledByVariables?: readonly string[];
  /** Files beside the first config that would win over the theme. */
  readonly overruledByFiles?: readonly string[];
  /** A variable that the edits set, so that a value of the user's would be lost. */
  readonly setsVariable?: string;
  readonly reload?: Reload;
  /**
   * What `apply` adds so that the running program follows its theme's file: a script of runtime/apply, with its path
   * from that file's folder, or more lines for the config.
   */
  readonly follower?: { readonly script: string; readonly path: string } | { readonly lines: readonly string[] };
  /** Oldest first. The first whose `below` is above the version that `--version` prints applies. */
  readonly older?: readonly (Differences & { readonly below: string })[];
  /** The short forms for the table of targets, where those derived from the steps will not do. */
  readonly summary?: { readonly install?: string; readonly activate?: string };
}
