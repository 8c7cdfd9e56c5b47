import { distance } from "fastest-levenshtein";
import type { Problem } from "../support/errors/error.ts";
import type { Leaf } from "./resolver/color-tree.ts";

/** A palette entry or a role that has no effect, and was probably meant as one of `standard`'s. */
export interface MisspeltColor extends Problem {
  /** Such as `roles.syntax.keywords`. */
  readonly path: string;
  /** Such as `roles.syntax.keyword`. */
  readonly meant: string;
}

/** Whether a warning is about a misspelt palette entry or role. */
export const isMisspeltColor = (problem: Problem): problem is MisspeltColor => "meant" in problem;

/** In a shorter name, another letter makes another word: `pine` is no slip for `pink`. */
const LONG_NAME = 6;

const bare = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");
const letters = (word: string): string => [...word].sort().join("");
const undoubled = (word: string): string => word.replace(/(.)\1/g, "$1");

function isSlip(typedName: string, meantName: string, isRole: boolean): boolean {
  const [typed, meant] = [bare(typedName), bare(meantName)];
  if (typed === meant) return true;
  // `blue1` and `red2` are steps of the author's own.
  if (/\d/.test(typed) || typed[0] !== meant[0] || meant.length < 3) return false;
  if (typed.startsWith(meant) && (isRole ? /^(?:s|e?d|ing|p)$/ : /^s$/).test(typed.slice(meant.length))) return true;
  const edits = distance(typed, meant);
  if (edits === 2) return letters(typed) === letters(meant);
  const isDropped = typed.length < meant.length && meant.length > 3;
  return edits === 1 && (meant.length >= LONG_NAME || isDropped || undoubled(typed) === meant);
}

/** Whether `standard` has an entry, though a later layer may have replaced it. */
export function isOfStandard(leaf: Leaf): boolean {
  return (
    leaf.layer.definition.name === "standard" || (!!leaf.below && "layer" in leaf.below && isOfStandard(leaf.below))
  );
}

function isMeant([section, ...typed]: readonly string[], [other, ...meant]: readonly string[]): boolean {
  if (section !== other) return false;
  const isRole = section === "roles";
  // A role that stands outside its table.
  if (isRole && typed.length === 1) return typed[0] === meant.at(-1);
  return typed.length === meant.length && typed.every((key, index) => isSlip(key, meant[index] ?? "", isRole));
}

/**
 * The entries of a resolved theme that nothing read, and that are one slip away from an entry of `standard` which the
 * same layer does not set.
 */
export function misspeltColors(entries: readonly Leaf[]): MisspeltColor[] {
  const unread = entries.filter((leaf) => !leaf.used && !isOfStandard(leaf));
  const known = unread.length > 0 ? entries.filter(isOfStandard) : [];
  return unread.flatMap(({ keys, layer }) => {
    // The members of a shade speak as one, through `base`.
    const typed = keys.at(-1) === "base" ? keys.slice(0, -1) : keys;
    const meant = known.find((leaf) => leaf.layer !== layer && isMeant(typed, leaf.keys));
    if (!meant) return [];
    const path = typed.join(".");
    const isSibling = typed.slice(0, -1).join() === meant.keys.slice(0, -1).join();
    const message = `${path}: standard has no such ${typed[0] === "roles" ? "role" : "entry"}, and nothing reads it.`;
    const hint = `Did you mean "${meant.keys.slice(isSibling ? -1 : 1).join(".")}"?`;
    return { message, hint, path, meant: meant.label, ...layer.place(), keys: typed };
  });
}
