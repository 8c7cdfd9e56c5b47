import { type Color, type ResolvedTheme, type Style, textOn } from "themewright/kit";
import type { Paint, Painter } from "./painter.ts";
import type { Layers } from "./screen.ts";

const LINE_STYLES: Readonly<Partial<Record<Style, string>>> = {
  underline: "solid",
  undercurl: "wavy",
  underdouble: "double",
  underdotted: "dotted",
  underdashed: "dashed",
};

/** The CSS declarations of a paint. */
export function declarations({ fg, bg, sp, styles }: Paint): string {
  const underline = styles.map((style) => LINE_STYLES[style]).find(Boolean);
  const lines = [
    underline && "underline",
    styles.includes("strikethrough") && "line-through",
    styles.includes("overline") && "overline",
  ].filter(Boolean);
  return [
    `color:${fg};background:${bg}`,
    styles.includes("bold") && "font-weight:700",
    styles.includes("italic") && "font-style:italic",
    lines.length > 0 && `text-decoration:${lines.join(" ")} ${underline ?? "solid"} ${(underline && sp) || fg}`,
  ]
    .filter(Boolean)
    .join(";");
}

/** The page takes the theme's colours, but stays legible in a theme that is not. */
function pageColors({ ui }: ResolvedTheme): Record<string, Color> {
  const { background } = ui;
  const strong = background.readable();
  const page = background.isDark ? background.shade(-0.28) : background.blend(strong, 0.035);
  const raised = background.blend(strong, 0.06);
  const text = textOn(raised, [ui.foreground], 7);
  const accent = textOn(raised, [ui.accent]);
  return {
    ...{ page, raised, text, accent, card: background },
    line: background.blend(strong, 0.13),
    muted: textOn(raised, [background.blend(text, 0.68)]),
    "on-accent": textOn(accent, [background, text]),
    warning: textOn(raised, [ui.warning]),
    error: textOn(raised, [ui.error]),
  };
}

/** The style sheet that colours the page and its mock-ups. */
export function styleSheet(theme: ResolvedTheme, painter: Painter, stacks: readonly Layers[]): string {
  const variables = Object.entries(pageColors(theme)).map(([name, value]) => `--${name}:${value}`);
  const classes = new Map<string, string[]>();
  for (const [index, layers] of stacks.entries()) {
    const rule = declarations(painter.paint(layers));
    classes.set(rule, [...(classes.get(rule) ?? []), `.p${index}`]);
  }
  return [
    `:root{color-scheme:${theme.ui.background.isDark ? "dark" : "light"};${variables.join(";")}}`,
    `.editor,#groups{background:${painter.paint([]).bg}}.terminal{background:${theme.terminal.background}}`,
    ...[...classes].map(([rule, selectors]) => `${selectors.join(",")}{${rule}}`),
  ].join("");
}
