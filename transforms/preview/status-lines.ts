import { MODES, type Mode } from "themewright/kit";
import { type Row, type Run, run } from "./screen.ts";

/** The status line of a plugin such as lualine, in a mode. */
export function modeLine(mode: Mode, file: string, position: string): Row {
  const [a, b, c] = [`statusline.${mode}.a`, `statusline.${mode}.b`, `statusline.${mode}.c`];
  return {
    left: [run(` ${mode.toUpperCase()} `, a), run(" main ", b), run(` ${file} `, c)],
    fill: [c],
    right: [run(" utf-8 ", b), run(` ${position} `, a)],
  };
}

/** The editor's own status line. */
export function plainLine(group: "StatusLine" | "StatusLineNC", file: string): Row {
  return { left: [run(` ${file} `, group)], fill: [group], right: [run(" 1,1   All ", group)] };
}

/** A status line in each mode, and then the editor's own two. */
export function everyStatusLine(): Row[] {
  return [
    ...MODES.map((mode) => modeLine(mode, "harbor.ts", "15:26")),
    plainLine("StatusLine", "StatusLine"),
    plainLine("StatusLineNC", "StatusLineNC"),
  ];
}

/** A tab's label, which is drawn over the tab line's fill. */
export const tabLabel = (file: string, group: string): Run => run(` ${file} `, "TabLineFill", group);
