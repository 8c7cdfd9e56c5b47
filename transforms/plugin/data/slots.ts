import { Color, type Group, type Recording, shapeOf } from "themewright/kit";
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
  /** The colour that each slot for an index takes it from. */
  readonly #indexed = new Map<number, Color>();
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

  /** Notes the colours of all its groups, as writing those out would. Only opaque colours are met here. */
  noteGroups(): this {
    const { groups } = this.#recording;
    for (const name of shapeOf(groups).samples) {
      const { fg, bg, sp, ctermfg, ctermbg } = groups[name] as Group;
      if (fg) this.of(fg);
      if (bg) this.of(bg);
      if (sp) this.of(sp);
      if (typeof ctermfg === "object") this.indexOf(ctermfg);
      if (typeof ctermbg === "object") this.indexOf(ctermbg);
    }
    return this;
  }

  /** Notes what stands here in the slots that were noted for a recording with the same likeness. */
  noteLike(other: References): void {
    other.#known.forEach((slot, color) => {
      if (typeof slot === "string") return;
      const { opaque, index } = this.#recording.valueLike(color);
      this.#note(slot, opaque?.hex ?? "none", index);
    });
    other.#indexed.forEach((color, slot) => {
      this.#note(slot, "index", this.#recording.valueLike(color).color?.cterm);
    });
  }

  /** What stands for the 256-colour index of a colour. */
  indexOf(color: Color): string {
    const slot = this.#slots.numberOf(["index", this.#input(color)]);
    this.#indexed.set(slot, color);
    this.#note(slot, "index", this.#recording.valueOf(color).color?.cterm);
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
