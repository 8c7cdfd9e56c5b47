/**
 * What is painted on a piece of text, from the bottom up: names of highlight groups, or paths into the theme such as
 * `statusline.normal.a`. The mock-ups hold no colours, so one of them serves every theme.
 */
export type Layers = readonly string[];

/** Text that is painted alike. */
export interface Run {
  readonly text: string;
  readonly layers: Layers;
}

/** A line of the screen, of any width: `fill` paints what lies between its two ends. */
export interface Row {
  readonly left: readonly Run[];
  readonly fill: Layers;
  readonly right?: readonly Run[];
  /** A character that is repeated between the two ends, in place of spaces. */
  readonly rule?: string;
}

/** A box over a window's text. Its place and width are in cells; a border takes one more on each side. */
export interface Popup {
  readonly row: number;
  readonly column: number;
  readonly width: number;
  readonly rows: readonly Row[];
  readonly border?: { readonly layers: Layers; readonly title: Run };
}

/** A window with its status line. */
export interface Pane {
  readonly file: string;
  readonly rows: readonly Row[];
  readonly popups: readonly Popup[];
  readonly status: Row;
}

/** A run. */
export const run = (text: string, ...layers: string[]): Run => ({ text, layers });

/** The text of runs. */
export const textOf = (runs: readonly Run[]): string => runs.map(({ text }) => text).join("");

/** Runs with layers put beneath their own. */
export const onTopOf = (below: Layers, runs: readonly Run[]): Run[] =>
  runs.map(({ text, layers }) => ({ text, layers: [...below, ...layers] }));

/** Runs with a layer painted over the first place where they read `part`. */
export function highlight(runs: readonly Run[], part: string, layer: string): Run[] {
  let start = textOf(runs).indexOf(part);
  if (start < 0) return [...runs];
  return runs.flatMap(({ text, layers }) => {
    const [from, to] = [Math.max(0, start), Math.max(0, start + part.length)];
    start -= text.length;
    return [
      run(text.slice(0, from), ...layers),
      run(text.slice(from, to), ...layers, layer),
      run(text.slice(to), ...layers),
    ].filter((piece) => piece.text !== "");
  });
}
