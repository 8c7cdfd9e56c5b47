import { Color, type Recording } from "themewright/kit";
import { snakeCase } from "../switches.ts";

/** What stands for a colour in the data: the number of a slot, or a hex. */
export type Reference = number | string;

/** The formulas of a plugin. Each has one number, whichever variant and options it comes from. */
export class Slots {
  readonly #numbers = new Map<string, number>();

  /** Their JSON. The first has the number 1, as in Lua. */
  get text(): string {
    return `[${[...this.#numbers.keys()].join()}]`;
  }

  /** The number of a formula, in which `"$3"` is the slot 3. */
  numberOf(formula: readonly unknown[]): number {
    const text = JSON.stringify(formula);
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size + 1);
    return this.#numbers.get(text) as number;
  }
}

/** Gives the colours of one recording their slots, and notes what stands in each in the built theme. */
export class References {
  /** The hex in each slot. Empty for one that this recording does not use. */
  readonly colors: string[] = [];
  /** The 256-colour indexes that the author chose, by slot. */
  readonly indexes: Record<number, number> = {};
  readonly #known = new Map<Color, Reference>();
  readonly #slots: Slots;
  readonly #recording: Recording;

  constructor(slots: Slots, recording: Recording) {
    this.#slots = slots;
    this.#recording = recording;
  }

  of(color: Color): Reference {
    const reference = this.#known.get(color) ?? this.#number(color);
    this.#known.set(color, reference);
    return reference;
  }

  /** Notes the colours of some groups, as writing those out would. Only opaque colours are met here. */
  noteGroups(names: readonly string[]): void {
    for (const name of names) {
      const { fg, bg, sp, ctermfg, ctermbg } = this.#recording.groups[name] ?? {};
      if (fg) this.of(fg);
      if (bg) this.of(bg);
      if (sp) this.of(sp);
      if (typeof ctermfg === "object") this.indexOf(ctermfg);
      if (typeof ctermbg === "object") this.indexOf(ctermbg);
    }
  }

  /** What stands for the 256-colour index of a colour. */
  indexOf(color: Color): string {
    const slot = this.#slots.numberOf(["index", this.#input(color)]);
    const value = this.#recording.valueOf(color).color;
    this.#note(slot, "index", value?.cterm);
    return `$${slot}`;
  }

  #number(color: Color): Reference {
    const formula = this.#recording.formulaOf(color);
    if (!formula) return color.hex;
    const operation = formula.operation === "in" ? "in_space" : snakeCase(formula.operation);
    const slot = this.#slots.numberOf([operation, ...formula.inputs.map((input) => this.#input(input))]);
    const { opaque, index } = this.#recording.valueOf(color);
    this.#note(slot, opaque?.hex ?? "none", index);
    return slot;
  }

  #note(slot: number, hex: string, index: number | undefined): void {
    while (this.colors.length < slot) this.colors.push("");
    this.colors[slot - 1] = hex;
    if (index !== undefined) this.indexes[slot] = index;
  }

  #input(input: unknown): unknown {
    if (Array.isArray(input)) return input.filter((item) => item !== undefined).map((item) => this.#input(item));
    if (!Color.is(input)) return input ?? false;
    const reference = this.of(input);
    return typeof reference === "number" ? `$${reference}` : reference;
  }
}
