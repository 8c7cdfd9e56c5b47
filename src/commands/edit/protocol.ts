// What Neovim (runtime/edit) and `edit --serve` say to each other, as one JSON object a line.

/** The theme that is shown. */
export interface Subject {
  /** An absolute path, without symbolic links. */
  readonly file: string;
  /** Which one, if the file exports several. */
  readonly variant?: string | undefined;
}

/** The state of the editor after a change. */
export interface Request {
  readonly revision: number;
  /** The text of each open file that the theme reads, by its real path. */
  readonly buffers: Readonly<Record<string, string>>;
  /** Where the last change was. A theme that never ends is blamed on it. */
  readonly changed: { readonly file: string; readonly line: number };
}

/** A diagnostic. Its file is one of the request's buffers, or the subject's. */
export interface Note {
  readonly file: string;
  readonly line: number;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly rule?: string | undefined;
}

/**
 * Text to paint: a group's name in the group's style, a colour filled with itself, or a dot before a colour's name.
 * Rows and bytes count from 0, as Neovim's do. `paint` is the group's name, or the colour.
 */
export type Mark<Paint> = readonly [
  kind: "group" | "fill" | "dot",
  row: number,
  from: number,
  to: number,
  paint: Paint,
];

/** A colour in the text and the ink that reads on it, each in true colour and as one of 256. */
export interface Swatch {
  readonly hex: string;
  readonly index: number;
  readonly ink: string;
  readonly inkIndex: number;
}

/** The marks of each file. A colour is the number of its swatch, from 1. */
export interface Painting {
  readonly swatches: readonly Swatch[];
  readonly marks: Readonly<Record<string, readonly Mark<string | number>[]>>;
}

/** A good state of the theme, as Lua to run. */
export interface Look {
  readonly name: string;
  readonly colorscheme: string;
  /** Returns the lualine theme. */
  readonly lualine: string;
}

/** The first answer to a request, sent as soon as it is known. */
export interface Colors {
  /** Absent while the theme is broken. */
  readonly look?: Look | undefined;
  /** The files that the theme reads. */
  readonly inputs: readonly string[];
}

/** The second answer, sent once the typing pauses. */
export interface Notes {
  readonly notes: readonly Note[];
  /** Absent while there is no good theme to paint from. */
  readonly painting?: Painting | undefined;
}

/** A piece of work for the thread that runs the theme. */
export interface Task extends Request {
  readonly answer: "colors" | "notes";
  /** The config nearest to the theme, if there is one. */
  readonly config?: string | undefined;
}
