import type { Color } from "themewright/kit";
import { quote } from "../text/quote.ts";
import type { Paint, Painter } from "./painter.ts";
import { type Layers, type Popup, type Row, type Run, textOf } from "./screen.ts";

/** A cell in pixels. Whole numbers, so that no seam shows between two backgrounds. */
export const CELL = { width: 9, height: 22, baseline: 16, fontSize: 15 } as const;

const DASHES = { underdotted: "1 2", underdashed: "4 3" } as const;

function decorations({ fg, sp, styles }: Paint, x: number, y: number, cells: number): string[] {
  const line = (down: number): string => `M${x} ${y + down}h${cells * CELL.width}`;
  const shapes = {
    underline: line(19.5),
    underdouble: line(18.5) + line(20.5),
    underdotted: line(19.5),
    underdashed: line(19.5),
    undercurl: `M${x} ${y + 19.5}q1.5 -2.5 3 0${"t3 0".repeat(cells * 3 - 1)}`,
    strikethrough: line(11.5),
  };
  return Object.entries(shapes)
    .filter(([style]) => (styles as readonly string[]).includes(style))
    .map(([style, path]) => {
      const dashes = style in DASHES ? ` stroke-dasharray="${DASHES[style as keyof typeof DASHES]}"` : "";
      return `<path d="${path}" fill="none" stroke="${style === "strikethrough" ? fg : (sp ?? fg)}"${dashes}/>`;
    });
}

/** Draws rows of cells as SVG elements. Places are in cells. */
export class Canvas {
  readonly elements: string[] = [];
  readonly #painter: Painter;

  constructor(painter: Painter) {
    this.#painter = painter;
  }

  /** A block of one colour. */
  block(column: number, row: number, columns: number, rows: number, fill: Color): void {
    const [x, y, width, height] = [column * CELL.width, row * CELL.height, columns * CELL.width, rows * CELL.height];
    this.elements.push(
      `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}" shape-rendering="crispEdges"/>`,
    );
  }

  /** Rows of one width, one below the other, on a ground that is already painted. */
  rows(column: number, top: number, width: number, rows: readonly Row[], ground?: Color): void {
    for (const [index, { left, fill, right = [], rule = " " }] of rows.entries()) {
      const gap = rule.repeat(Math.max(0, width - textOf(left).length - textOf(right).length));
      this.#runs(column, top + index, [...left, { text: gap, layers: fill }, ...right], ground);
    }
  }

  /** The line between two windows. */
  separator(column: number, top: number, rows: number, layers: Layers): void {
    const { fg, bg } = this.#painter.paint(layers);
    this.block(column, top, 1, rows, bg);
    const path = `M${(column + 0.5) * CELL.width} ${top * CELL.height}v${rows * CELL.height}`;
    this.elements.push(`<path d="${path}" stroke="${fg}"/>`);
  }

  /** A popup over a window whose first line is at `top`. */
  popup({ column, row, width, rows, border }: Popup, top: number): void {
    const inset = border ? 1 : 0;
    if (border) {
      const { fg, bg } = this.#painter.paint(border.layers);
      this.block(column, top + row, width + 2, rows.length + 2, bg);
      const corner = `x="${(column + 0.5) * CELL.width}" y="${(top + row + 0.5) * CELL.height}"`;
      const size = `width="${(width + 1) * CELL.width}" height="${(rows.length + 1) * CELL.height}"`;
      this.elements.push(`<rect ${corner} ${size} rx="5" fill="none" stroke="${fg}"/>`);
      this.#runs(column + 2, top + row, [border.title]);
    }
    this.rows(column + inset, top + row + inset, width, rows);
  }

  /** All backgrounds come first, since a slanted letter reaches into the next cell. */
  #runs(start: number, row: number, runs: readonly Run[], ground?: Color): void {
    let end = start;
    const placed = runs.map(({ text, layers }) => {
      end += text.length;
      return { text, column: end - text.length, paint: this.#painter.paint(layers) };
    });
    const changes = placed.filter(({ paint }, index) => paint.bg.hex !== placed[index - 1]?.paint.bg.hex);
    for (const [index, { column, paint }] of changes.entries()) {
      const columns = (changes[index + 1]?.column ?? end) - column;
      if (columns > 0 && paint.bg.hex !== ground?.hex) this.block(column, row, columns, 1, paint.bg);
    }
    for (const { text, column, paint } of placed) this.#text(column, row, text, paint);
  }

  #text(column: number, row: number, text: string, paint: Paint): void {
    const shown = text.trim();
    if (shown === "") return;
    const [x, y] = [(column + text.indexOf(shown)) * CELL.width, row * CELL.height];
    const attributes = [
      `x="${x}" y="${y + CELL.baseline}" fill="${paint.fg}"`,
      // The reader's font is not known, so each run is held to its cells.
      shown.length > 1 && `textLength="${shown.length * CELL.width}"`,
      shown.includes("  ") && 'xml:space="preserve"',
      paint.styles.includes("bold") && 'font-weight="bold"',
      paint.styles.includes("italic") && 'font-style="italic"',
    ];
    this.elements.push(
      `<text ${attributes.filter(Boolean).join(" ")}>${quote.xml(shown)}</text>`,
      ...decorations(paint, x, y, shown.length),
    );
  }
}
