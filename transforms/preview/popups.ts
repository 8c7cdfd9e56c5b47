import { readSample } from "./samples.ts";
import { onTopOf, type Popup, type Row, run } from "./screen.ts";

const COMPLETIONS = [
  ["set", "Method", "Map"],
  ["search", "Function", "gauge"],
  ["sealed", "Field", "Harbor"],
  ["sextant", "Snippet", ""],
] as const;

function completionRow([word, kind, source]: (typeof COMPLETIONS)[number], index: number): Row {
  const suffix = index === 0 ? "Sel" : "";
  const base = index === 0 ? ["Pmenu", "PmenuSel"] : ["Pmenu"];
  const runs = [
    run(" "),
    run(word.slice(0, 2), `PmenuMatch${suffix}`),
    run(word.slice(2).padEnd(7)),
    run(kind.padEnd(9), `PmenuKind${suffix}`),
    run(source.padEnd(7), `PmenuExtra${suffix}`),
  ];
  return { left: onTopOf(base, runs), fill: base, right: [run(" ", index < 2 ? "PmenuThumb" : "PmenuSbar")] };
}

/** The completion menu, with its first item selected. */
export function completionMenu(row: number, column: number): Popup {
  return { row, column, width: 27, rows: COMPLETIONS.map(completionRow) };
}

/** A floating window with a border and a title. */
export function signatureFloat(row: number, column: number): Popup {
  const fill = ["NormalFloat"];
  return {
    ...{ row, column, width: 31 },
    rows: readSample("hover").map((runs) => ({ left: onTopOf(fill, [run(" "), ...runs]), fill })),
    border: { layers: [...fill, "FloatBorder"], title: run(" Signature ", ...fill, "FloatTitle") },
  };
}
