import { quote } from "../text/quote.ts";
import { type Editor, mockEditor, type Tab } from "./editor.ts";
import type { Layers, Pane, Popup, Row, Run } from "./screen.ts";
import { everyStatusLine, tabLabel } from "./status-lines.ts";
import { shellSession } from "./terminal.ts";

/** The mock-ups as HTML. They hold no colours: text with the layers `stacks[3]` has the class `p3`. */
export interface MockUps {
  readonly editor: string;
  readonly statusLines: string;
  readonly terminal: string;
  readonly stacks: readonly Layers[];
}

/** More cells than a window of the page ever has. */
const WIDEST = 120;

class Markup {
  readonly stacks = new Map<string, readonly [index: number, layers: Layers]>();

  rows(rows: readonly Row[]): string {
    return rows.map((row) => this.#row(row)).join("\n");
  }

  editor({ tabs, others }: Editor): string {
    return [
      `<div role="tablist" aria-label="Languages" ${this.#painted(["TabLineFill"], "tabs")}>`,
      ...tabs.map((tab, index) => this.#tabButton(tab, index)),
      "</div>",
      ...tabs.map((tab, index) => this.#tabPanel(tab, index)),
      `<div ${this.#painted(["WinSeparator"], "separator")}></div>`,
      `<div ${this.#painted(["NormalNC"], "others")}>${others.map((pane) => this.#pane(pane)).join("\n")}</div>`,
    ].join("\n");
  }

  #painted(layers: Layers, ...classes: string[]): string {
    const key = layers.join(" ");
    const [index] = this.stacks.get(key) ?? [this.stacks.size];
    this.stacks.set(key, [index, layers]);
    return `class="${[...classes, `p${index}`].join(" ")}" data-groups="${key || "Normal"}"`;
  }

  #runs(runs: readonly Run[]): string {
    return runs.map(({ text, layers }) => `<span ${this.#painted(layers)}>${quote.xml(text)}</span>`).join("");
  }

  #row({ left, fill, right, rule }: Row): string {
    if (rule) {
      const runs = [...left, { text: rule.repeat(WIDEST), layers: fill }];
      return `<div ${this.#painted(fill, "row", "ruled")}>${this.#runs(runs)}</div>`;
    }
    if (!right) return `<div ${this.#painted(fill, "row")}>${this.#runs(left)}</div>`;
    return `<div ${this.#painted(fill, "row", "split")}><div>${this.#runs(left)}</div><div>${this.#runs(right)}</div></div>`;
  }

  #popup({ row, column, width, rows, border }: Popup): string {
    const place = `style="--row: ${row}; --column: ${column}; --width: ${width}"`;
    if (!border) return `<div class="popup" ${place}>${this.rows(rows)}</div>`;
    const title = `<div class="title">${this.#runs([border.title])}</div>`;
    return `<div ${this.#painted(border.layers, "popup", "bordered")} ${place}>${title}${this.rows(rows)}</div>`;
  }

  #pane({ file, rows, popups, status }: Pane): string {
    const text = `<div class="text">${this.rows(rows)}${popups.map((popup) => this.#popup(popup)).join("")}</div>`;
    return `<div class="window" role="group" aria-label="${file}" tabindex="0">${text}</div>\n${this.#row(status)}`;
  }

  /** A tab has both its looks, and the style sheet shows one. */
  #tabButton({ file }: Tab, index: number): string {
    const state = `aria-selected="${index === 0}" tabindex="${index === 0 ? 0 : -1}"`;
    const labels = this.#runs(["TabLine", "TabLineSel"].map((group) => tabLabel(file, group)));
    return `<button type="button" role="tab" id="tab-${index}" aria-controls="panel-${index}" ${state}>${labels}</button>`;
  }

  #tabPanel(tab: Tab, index: number): string {
    const panel = `role="tabpanel" id="panel-${index}" aria-labelledby="tab-${index}"${index === 0 ? "" : " hidden"}`;
    return `<div ${panel}>${this.#pane(tab)}</div>\n<div class="message">${this.#row(tab.message)}</div>`;
  }
}

let made: MockUps | undefined;

/** The editor, the status lines and the terminal of the page. */
export function mockUps(): MockUps {
  if (made) return made;
  const markup = new Markup();
  made = {
    editor: markup.editor(mockEditor()),
    statusLines: markup.rows(everyStatusLine()),
    terminal: markup.rows(shellSession()),
    stacks: [...markup.stacks.values()].map(([, layers]) => layers),
  };
  return made;
}
