/** A place in a user's file. Without a line, `keys` is the path of keys by which the line can be found. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** Keys to look for, one inside the other, from `line` on: `["groups", "Comment", "fg"]`. */
  readonly keys?: readonly string[] | undefined;
}

/** One thing that is wrong with the input. */
export interface Problem extends Place {
  readonly message: string;
  /** How to fix it. */
  readonly hint?: string | undefined;
}

/** Bad input, with everything that is wrong with it in `problems`. */
export class ThemewrightError extends Error {
  override readonly name = "ThemewrightError";
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[], options?: ErrorOptions) {
    const list = [problems].flat();
    super(list.map(({ message, hint }) => (hint ? `${message} ${hint}` : message)).join("\n"), options);
    this.problems = list;
  }
}

/** Stops with one problem. */
export function fail(message: string, details: Omit<Problem, "message"> = {}): never {
  throw new ThemewrightError({ message, ...details });
}

/** A short description of a value, for messages. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
