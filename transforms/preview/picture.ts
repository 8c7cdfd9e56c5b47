import { type ResolvedTheme, textOn } from "themewright/kit";
import { oneLine, quote } from "../text/quote.ts";
import { Canvas, CELL } from "./canvas.ts";
import { type Editor, HEIGHT, mockEditor } from "./editor.ts";
import { Painter } from "./painter.ts";
import type { Row } from "./screen.ts";
import { tabLabel } from "./status-lines.ts";

const FONTS = "ui-monospace, 'JetBrains Mono', 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";
/** The widths of the windows, in cells. */
const [MAIN, SIDE] = [63, 42];
/** The tab line, the text, the status line and the command line. */
const ROWS = HEIGHT + 3;
const [PADDING, TITLE_BAR, GAP] = [12, 44, 24];
const CARD_HEIGHT = TITLE_BAR + ROWS * CELL.height + PADDING / 2;
const SWATCH = 16;

function tabLine({ tabs }: Editor): Row {
  const labels = tabs.map(({ file }, index) => tabLabel(file, index === 0 ? "TabLineSel" : "TabLine"));
  return { left: labels, fill: ["TabLineFill"] };
}

function drawEditor(painter: Painter, editor: Editor, columns: number): string[] {
  const canvas = new Canvas(painter);
  const ground = painter.paint([]).bg;
  const [tab] = editor.tabs;
  canvas.rows(0, 0, columns, [tabLine(editor)], ground);
  canvas.rows(0, 1, MAIN, [...tab.rows, tab.status], ground);
  canvas.rows(0, ROWS - 1, columns, [tab.message], ground);
  for (const popup of tab.popups) canvas.popup(popup, 1);
  if (columns > MAIN) {
    canvas.separator(MAIN, 1, HEIGHT + 1, ["WinSeparator"]);
    const others = editor.others.flatMap(({ rows, status }) => [...rows, status]);
    canvas.rows(MAIN + 1, 1, SIDE, others, ground);
  }
  return canvas.elements;
}

/** The theme's name, and the sixteen colours of its terminal. */
function drawTitleBar({ meta, name, terminal, ui }: ResolvedTheme, width: number): string[] {
  const start = width - PADDING - terminal.ansi.length * SWATCH;
  const room = Math.floor((start - 2 * PADDING) / CELL.width);
  const letters = [...oneLine(meta.displayName ?? name)];
  const title = letters.length > room ? `${letters.slice(0, room - 1).join("")}…` : letters.join("");
  const fill = textOn(ui.background, [ui.foreground]);
  const rim = `stroke="${fill}" stroke-opacity="0.15"`;
  return [
    `<text x="${PADDING + CELL.width}" y="28" fill="${fill}" font-weight="bold">${quote.xml(title)}</text>`,
    ...terminal.ansi.map(
      (ansi, index) => `<circle cx="${start + (index + 0.5) * SWATCH}" cy="23" r="6" fill="${ansi}" ${rim}/>`,
    ),
  ];
}

function drawCard(theme: ResolvedTheme, editor: Editor, columns: number): string[] {
  const { background, foreground } = theme.ui;
  const width = columns * CELL.width + 2 * PADDING;
  const size = `width="${width - 1}" height="${CARD_HEIGHT - 1}"`;
  return [
    `<rect x="0.5" y="0.5" ${size} rx="10" fill="${background}" stroke="${background.blend(foreground, 0.2)}"/>`,
    ...drawTitleBar(theme, width),
    `<g transform="translate(${PADDING} ${TITLE_BAR})">`,
    ...drawEditor(new Painter(theme), editor, columns),
    "</g>",
  ];
}

/** The lines of an SVG picture: a wide editor for one theme, or narrow ones, two abreast, for several. */
export function drawPicture(themes: readonly ResolvedTheme[], title: string): string[] {
  const editor = mockEditor();
  const [abreast, columns] = themes.length > 1 ? [2, MAIN] : [1, MAIN + 1 + SIDE];
  const step = { x: columns * CELL.width + 2 * PADDING + GAP, y: CARD_HEIGHT + GAP };
  const [width, height] = [abreast * step.x - GAP, Math.ceil(themes.length / abreast) * step.y - GAP];
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = `font-family="${FONTS}" font-size="${CELL.fontSize}" style="font-variant-ligatures: none"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" ${font}>`,
    `<title>${quote.xml(oneLine(title))}</title>`,
    ...themes.flatMap((theme, index) => [
      `<g transform="translate(${(index % abreast) * step.x} ${Math.floor(index / abreast) * step.y})">`,
      ...drawCard(theme, editor, columns),
      "</g>",
    ]),
    "</svg>",
  ];
}
