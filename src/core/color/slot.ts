import { Color, type Recording } from "./color.ts";

type Operation = (...inputs: never[]) => Color | undefined;

const BLACK = { r: 0, g: 0, b: 0 };

/** A colour that knows how it follows from others. Its operations give slots, and reading a number from it is noted. */
export class Slot extends Color {
  /** A method of `Color`, a recorded function, or one of the ways to name a colour: `entry`, `text` or `derived`. */
  readonly operation: string;
  /** Colours, slots, numbers and words, and lists of them. */
  readonly inputs: readonly unknown[];
  /** How it is worked out from its inputs. A slot that names a colour has no operation of its own. */
  readonly run: Operation | undefined;
  override readonly recorder: Recorder;
  #value: Color | undefined;

  constructor(
    recorder: Recorder,
    operation: string,
    inputs: readonly unknown[],
    source: Operation | Color | undefined,
  ) {
    super("rgb", BLACK, { isSlot: true });
    this.recorder = recorder;
    this.operation = operation;
    this.inputs = inputs;
    if (typeof source === "function") this.run = source;
    else this.#value = source;
    Object.defineProperties(this, OWN_READINGS);
  }

  /** The colour that it stands for. Only a slot for a 256-colour index may have none. */
  get value(): Color | undefined {
    this.#value ??= this.run?.(...(mapSlots(this.inputs, (slot) => slot.value) as never[]));
    return this.#value;
  }
}

/** Inputs with each slot among them replaced. */
function mapSlots(inputs: readonly unknown[], change: (slot: Slot) => unknown): unknown[] {
  const changed = inputs.slice();
  for (let at = 0; at < changed.length; at++) {
    const input = changed[at];
    if (Array.isArray(input)) changed[at] = mapSlots(input, change);
    else if (input instanceof Slot) changed[at] = change(input);
  }
  return changed;
}

/** Works out slots, each once, with other colours for those that have only a name. Any other colour stays as it is. */
export function evaluator(named: (slot: Slot) => Color): (color: Color) => Color | undefined {
  const values = new Map<Color, Color | undefined>();
  const colorOf = (color: Color): Color | undefined => {
    const known = values.get(color);
    if (known || values.has(color)) return known;
    if (!(color instanceof Slot)) return color;
    const value = color.run ? color.run(...(mapSlots(color.inputs, colorOf) as never[])) : named(color);
    values.set(color, value);
    return value;
  };
  return colorOf;
}

/** A value as it is, or the colour that a slot stands for. This does not count as reading it. */
export const plainOf = <Value>(value: Value): Value => (value instanceof Slot ? (value.value as Value) : value);

/** Makes slots, one for each distinct way to get a colour. */
export class Recorder implements Recording {
  /** Called when code reads a number or a text out of a slot, so that what it makes of that cannot be followed. */
  readonly onRead: (slot: Slot | undefined, member: string) => void;
  readonly #slots = new Map<string, Slot>();
  readonly #ids = new Map<unknown, number>();

  constructor(onRead: (slot: Slot | undefined, member: string) => void) {
    this.onRead = onRead;
  }

  /** The slot for an operation on inputs or, given a colour or nothing, for a name. */
  slot(operation: string, inputs: readonly unknown[], source?: Operation | Color): Slot {
    const key = operation + this.#keyOf(inputs);
    let slot = this.#slots.get(key);
    if (!slot) {
      slot = new Slot(this, operation, inputs, source);
      this.#slots.set(key, slot);
    }
    return slot;
  }

  call(method: string, inputs: readonly unknown[]): Color {
    return this.slot(method, inputs, (self: Color, ...rest: unknown[]) => {
      const member: unknown = Reflect.get(self, method);
      return typeof member === "function" ? member.apply(self, rest) : member;
    });
  }

  #keyOf(input: unknown): string {
    if (!Array.isArray(input)) return `${this.#ids.get(input) ?? this.#ids.set(input, this.#ids.size).size - 1},`;
    let key = "(";
    for (let at = 0; at < input.length; at++) key += this.#keyOf(input[at]);
    return `${key})`;
  }
}

/** A function of colours that is recorded as one step, however it branches. A plugin needs its twin in Lua. */
export function recorded<Run extends Operation>(name: string, run: Run): Run {
  const step: Operation = (...inputs) => recorderIn(inputs)?.slot(name, inputs, step) ?? run(...inputs);
  return step as Run;
}

function recorderIn(inputs: readonly unknown[]): Recorder | undefined {
  for (let at = 0; at < inputs.length; at++) {
    const input = inputs[at];
    const recorder = Array.isArray(input) ? recorderIn(input) : input instanceof Slot ? input.recorder : undefined;
    if (recorder) return recorder;
  }
  return undefined;
}

function readings(members: readonly string[], enumerable: boolean): PropertyDescriptorMap {
  const reading = (member: string): PropertyDescriptor => ({
    enumerable,
    configurable: enumerable,
    get(this: Slot) {
      this.recorder.onRead(this, member);
      return Reflect.get(this.value as Color, member);
    },
  });
  return Object.fromEntries(members.map((member) => [member, reading(member)]));
}

const OWN_READINGS = readings(["hex", "space", "alpha"], true);

// The other members of Color are made of these.
// biome-ignore format: one list
const METHODS = [
  "lighten", "saturate", "absLighten", "absDarken", "absSaturate", "absDesaturate", "rotate", "brighten", "hue",
  "saturation", "lightness", "mix", "blend", "shade", "readable", "withContrast", "in", "withShades",
] satisfies (keyof Color)[];

Object.defineProperties(
  Slot.prototype,
  readings(["rgb", "h", "s", "l", "cterm", "isDark", "srgb", "oklab", "clipped", "plain"], false),
);
for (const name of METHODS) {
  Object.defineProperty(Slot.prototype, name, {
    value(this: Slot, ...inputs: unknown[]) {
      return this.recorder.call(name, [this, ...inputs]);
    },
  });
}
for (const name of ["bright", "dim"]) {
  Object.defineProperty(Slot.prototype, name, {
    get(this: Slot) {
      return this.recorder.call(name, [this]);
    },
  });
}
