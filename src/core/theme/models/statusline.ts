import type { Color } from "../../color/color.ts";
import type { Section, StatuslineColors, UiColors } from "../resolved.ts";
import type { Chosen } from "../resolver/port-colors.ts";
import { asColor, textOn } from "./ui.ts";

/** The status line colours that the author chose, and the rest derived to suit. */
export function deriveStatusline(chosen: Chosen, ui: UiColors): StatuslineColors {
  const section = (path: string, fill: Color, text: readonly Color[], bold = false, ratio = 4.5): Section => {
    const bg = asColor(chosen.get(`${path}.bg`)) ?? fill;
    const fg = asColor(chosen.get(`${path}.fg`)) ?? textOn(bg, text, ratio);
    return { fg, bg, bold: (chosen.get(`${path}.bold`) ?? bold) === true };
  };
  const onColor = [ui.background, ui.foreground];
  // Vim's classic status line is reversed text; mode colours need a quiet bar beside them.
  const quiet = (fill: Color, share: number): Color =>
    fill.contrast(ui.background) < 2 ? fill : ui.background.blend(ui.foreground, share);
  const middle = section("normal.c", quiet(ui.bar, 0.1), [ui.barText, ui.foreground]);
  const mode = (name: string, color: Color): StatuslineColors["normal"] => {
    const a = section(`${name}.a`, color, onColor, true);
    return {
      a,
      b: section(`${name}.b`, middle.bg.blend(a.bg, 0.2), [a.bg]),
      c: section(`${name}.c`, middle.bg, [middle.fg], middle.bold, chosen.has("normal.c.fg") ? 1 : 4.5),
    };
  };
  // Normal mode takes the accent, and a mode that would then look the same takes blue.
  const normal = asColor(chosen.get("normal.a.bg")) ?? ui.accent;
  const apart = (color: Color): Color =>
    color.distance(normal) < 0.05 && ui.blue.distance(normal) >= 0.05 ? ui.blue : color;
  const inactive = (name: string): Section =>
    section(`inactive.${name}`, quiet(ui.inactiveBar, 0.05), [ui.muted], false, 3);
  return {
    normal: mode("normal", normal),
    insert: mode("insert", apart(ui.green)),
    visual: mode("visual", apart(ui.magenta)),
    replace: mode("replace", apart(ui.red)),
    command: mode("command", apart(ui.yellow)),
    terminal: mode("terminal", apart(ui.cyan)),
    inactive: { a: inactive("a"), b: inactive("b"), c: inactive("c") },
    tabline: {
      selected: section("tabline.selected", normal, onColor, true),
      tab: section("tabline.tab", middle.bg.blend(ui.foreground, 0.1), [middle.fg]),
      fill: section("tabline.fill", middle.bg, [middle.fg]),
    },
    error: section("error", ui.error, onColor),
    warning: section("warning", ui.warning, onColor),
  };
}
