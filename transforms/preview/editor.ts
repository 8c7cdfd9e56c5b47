import type { Mode } from "themewright/kit";
import { bufferRows, diffRows, GUTTER, type Marks, withTildes } from "./buffer.ts";
import { completionMenu, signatureFloat } from "./popups.ts";
import { onTopOf, type Pane, type Popup, type Row, type Run, run } from "./screen.ts";
import { modeLine, plainLine } from "./status-lines.ts";

/** A tab page: its current window, and the command line. */
export interface Tab extends Pane {
  readonly message: Row;
}

/** The editor of the previews: one of the tabs on the left, and the other windows one above the other on the right. */
export interface Editor {
  readonly tabs: readonly [Tab, ...Tab[]];
  readonly others: readonly Pane[];
}

interface Scene {
  readonly mode: Mode;
  readonly position: string;
  readonly message: Run;
  readonly marks: Readonly<Record<number, Marks>>;
  readonly popups?: readonly Popup[];
}

/** The lines of text in the current window. */
export const HEIGHT = 23;

function tab(file: string, { mode, position, message, marks, popups = [] }: Scene): Tab {
  return {
    ...{ file, popups },
    rows: withTildes(bufferRows(file, marks), HEIGHT),
    status: modeLine(mode, file, position),
    message: { left: onTopOf(["MsgArea"], [message]), fill: ["MsgArea"] },
  };
}

function otherWindow(file: string, rows: readonly Row[], height: number): Pane {
  const inactive = (row: Row): Row => ({
    ...row,
    left: onTopOf(["NormalNC"], row.left),
    fill: ["NormalNC", ...row.fill],
  });
  return { file, rows: withTildes(rows, height).map(inactive), popups: [], status: plainLine("StatusLineNC", file) };
}

// biome-ignore format: a line of the sample on each line
function tabs(): Editor["tabs"] {
  return [
    tab("harbor.ts", {
      mode: "insert", position: "15:26", message: run("-- INSERT --", "ModeMsg"),
      popups: [completionMenu(15, GUTTER + 22), signatureFloat(19, GUTTER + 3)],
      marks: {
        4: { sign: ["+", "Added"] },
        7: { over: [["new Map<string, Ship>()", "Visual"]], sign: ["~", "Changed"] },
        9: { diagnostic: ["Warn", "force", "Never read"] },
        10: { over: [["tide", "CurSearch"]] },
        11: { over: [["tide", "Search"]], diagnostic: ["Error", "drat", "No such field"] },
        13: { over: [["tide", "Search"]] },
        15: { cursor: true },
      },
    }),
    tab("tides.py", {
      mode: "visual", position: "17:44", message: run("-- VISUAL --", "ModeMsg"),
      marks: {
        16: { over: [["angle = tau * hour / PERIODS[self.body]", "Visual"]] },
        17: { over: [["        return (self.height or 0) * cos(angle)", "Visual"]] },
      },
    }),
    tab("buoy.rs", {
      mode: "normal", position: "13:20", message: run("E486: Pattern not found: beacon", "ErrorMsg"),
      marks: {
        4: { diagnostic: ["Hint", "Clone", "Could also be Copy"] },
        7: { diagnostic: ["Info", "gap", "In seconds"] },
        12: { diagnostic: ["Warn", "mark", "Unused variable"] },
        13: { cursor: true, over: [["{", "MatchParen"], ["{", "Cursor"]] },
        19: { over: [["}", "MatchParen"]] },
      },
    }),
    tab("log.lua", {
      mode: "command", position: "9:18", message: run("/entries"),
      marks: {
        1: { over: [["entries", "Search"]] },
        9: { over: [["entries", "IncSearch"]] },
        13: { over: [["entries", "Search"]] },
        15: { over: [["entries", "Search"]] },
      },
    }),
    tab("chart.html", {
      mode: "replace", position: "11:7", message: run("W10: Warning: Changing a readonly file", "WarningMsg"),
      marks: { 11: { cursor: true, over: [["N", "Cursor"]] }, 14: { sign: ["_", "Removed"] } },
    }),
  ];
}

/** The editor that the previews show. */
export function mockEditor(): Editor {
  const others = [
    otherWindow("moor.go", diffRows("moor.go"), 10),
    otherWindow("notes.md", bufferRows("notes.md"), HEIGHT - 11),
  ];
  return { tabs: tabs(), others };
}
