/** An object from a data file. */
export type Data = Readonly<Record<string, unknown>>;
