import type { SourceOptions } from "../../sources/source.ts";

/** The flags of `apply`. */
export interface ApplyFlags extends SourceOptions {
  readonly light?: string;
  readonly to?: readonly string[];
  readonly mode?: "dark" | "light" | "toggle";
  readonly status?: boolean;
  readonly undo?: boolean;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly reload: boolean;
}
