/** Less than one step of 8 bits, both in lightness and in the logarithm of a contrast. */
const LEAST_GAP = 0.05;
const LEAST_MARGIN = 0.003;

/**
 * The lightness nearest to `from`, on the way to `to`, at which a contrast is reached; undefined if even `to` fails.
 * `margin` is the logarithm of the contrast over the one that is wanted. That is close to linear, so aiming at its
 * zero takes a third of the steps of halving.
 */
export function leastChange(from: number, to: number, margin: (lightness: number) => number): number | undefined {
  let passing = to;
  let above = margin(to);
  if (above < 0) return undefined;
  let failing = from;
  let below = Math.min(0, margin(from));
  while (Math.abs(passing - failing) > LEAST_GAP && above > LEAST_MARGIN) {
    const share = Math.min(0.95, Math.max(0.05, (LEAST_MARGIN / 2 - below) / (above - below)));
    const next = failing + (passing - failing) * share;
    const found = margin(next);
    if (found >= 0) {
      passing = next;
      above = found;
    } else {
      failing = next;
      below = found;
    }
  }
  return passing;
}
