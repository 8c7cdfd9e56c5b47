import { okhsl } from "../../src/index.ts";

/** Random values that are the same on every run, from a linear congruential generator. */
export function seeded(seed: number) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const between = (low: number, high: number) => low + next() * (high - low);
  return {
    next,
    between,
    pick: <Item>(items: readonly Item[]): Item => items[Math.floor(next() * items.length)],
    /** A hex in a range of Okhsl lightness. */
    hex: ([low, high] = [0, 100], saturation = 100) => okhsl(next() * 360, next() * saturation, between(low, high)).hex,
  };
}

export const ACCENTS = ["red", "orange", "yellow", "green", "cyan", "blue", "magenta", "pink"];

/** Palettes for `standard` with `bg` and `fg` in these ranges of lightness, and about a third of the accents. */
export function randomPalettes(seed: number, count: number, bg: number[], fg: number[]) {
  const { next, hex } = seeded(seed);
  return Array.from({ length: count }, () => ({
    bg: hex(bg, 70),
    fg: hex(fg, 50),
    ...Object.fromEntries(ACCENTS.filter(() => next() < 0.35).map((name) => [name, hex([20, 90])])),
  }));
}
