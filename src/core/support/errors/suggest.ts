import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for, if one is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < least && edits < typed.length) [best, least] = [candidate, edits];
  }
  return best;
}

/** A hint that names the nearest candidate or, failing that, all of them when they are few. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const best = nearest(word, all);
  if (best !== undefined) return `Did you mean "${best}"?`;
  return all.length > 0 && all.length <= 40 ? `Use one of: ${all.join(", ")}.` : undefined;
}
