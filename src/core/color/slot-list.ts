import type { Color } from "./color.ts";
import { Slot } from "./slot.ts";

type Values = readonly (Color | undefined)[];
type Named = (slot: Slot) => Color;

/** Slots that are all worked out for theme after theme. Each stands after its inputs, so that takes one pass. */
export class SlotList {
  readonly #numbers = new Map<Color, number>();
  readonly #steps: ((earlier: Values, named: Named) => Color | undefined)[] = [];

  /** The place of a colour in the list. A new one is added, after the slots that it follows from. */
  numberOf(color: Color): number {
    if (!this.#numbers.has(color)) {
      const step = this.#stepFor(color);
      this.#numbers.set(color, this.#steps.push(step) - 1);
    }
    return this.#numbers.get(color) as number;
  }

  /** What `evaluator` gives for each colour of the list, by its number. */
  values(named: Named): Values {
    const values: (Color | undefined)[] = [];
    this.#steps.forEach((step) => void values.push(step(values, named)));
    return values;
  }

  #stepFor(color: Color): (earlier: Values, named: Named) => Color | undefined {
    if (!(color instanceof Slot)) return () => color;
    const { run } = color;
    if (!run) return (_, named) => named(color);
    const inputs = this.#readerOf(color.inputs);
    return (earlier) => run(...(inputs(earlier) as never[]));
  }

  #readerOf(input: unknown): (earlier: Values) => unknown {
    if (Array.isArray(input)) {
      const readers = input.map((item) => this.#readerOf(item));
      return (earlier) => readers.map((read) => read(earlier));
    }
    if (!(input instanceof Slot)) return () => input;
    const number = this.numberOf(input);
    return (earlier) => earlier[number];
  }
}
