import type { Place } from "../core/support/errors/error.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";

/** A value that would pass a rule. */
export interface Fix {
  /** A group, or a path such as `terminal.red`. */
  readonly name: string;
  /** The group's attribute to set; absent for a path. */
  readonly key?: string | undefined;
  readonly value: string | number;
}

/** What a rule has against one group, or one path such as `palette.grey`. */
export interface Fault {
  readonly name: string;
  /** What it is confused with. An exception for either of the two covers the fault. */
  readonly other?: string;
  /** Faults with one cause become one finding, in the words of the first. */
  readonly cause: string;
  /** Follows the names and a colon. */
  readonly message: string;
  readonly hint?: string | undefined;
  readonly fix?: Fix | undefined;
  readonly place: Place;
}

/** One kind of thing that can be wrong with a theme. */
export interface Rule {
  readonly severity: "error" | "warning";
  /** Faults of excepted names are dropped afterwards; a rule asks only if they would change its other faults. */
  check(theme: ResolvedTheme, isExcepted: (name: string) => boolean): Fault[];
}
