import type { Problem } from "../core/support/errors/error.ts";

/** One way in which a theme is not its source. Without names, the message stands for itself in a summary. */
export interface Loss {
  readonly message: string;
  /** The source's names for what a theme has no place for. */
  readonly dropped?: readonly string[];
  /** The colours that the source leaves open, and that were made up. */
  readonly derived?: readonly string[];
}

/** Some names for a message, and how many more there are. */
export function listed(names: Iterable<string>, most = 8): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, most).map((name) => (name.length > 60 ? `${name.slice(0, 60)}…` : name));
  return shown.join(", ") + (all.length > most ? ` and ${all.length - most} more` : "");
}

/** All of a source's losses as one short warning. */
export function summaryOf(losses: readonly Loss[]): Problem {
  const derived = losses.flatMap((loss) => loss.derived ?? []);
  const dropped = losses.flatMap((loss) => loss.dropped ?? []);
  const others = losses.filter((loss) => !loss.derived && !loss.dropped).map(({ message }) => message);
  const parts = [
    derived.length > 0 && `Colours that the source lacks are derived: ${listed(derived, 3)}.`,
    dropped.length > 0 && `Colours that a theme has no place for are left out: ${listed(dropped, 3)}.`,
    others[0],
    others.length > 1 && `\`themewright import\` lists ${others.length - 1} more.`,
  ];
  return { message: parts.filter(Boolean).join(" ") };
}
