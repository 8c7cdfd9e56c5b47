import type { Problem } from "../../core/support/errors/error.ts";
import type { Located } from "../../core/support/files/locate.ts";
import type { SourceOptions } from "../../sources/options.ts";

/** What to show: the sources or, if there are none, the themes of the config. */
export interface Subject {
  readonly sources: readonly string[];
  readonly config: string | undefined;
  readonly options: SourceOptions;
}

/** What came of loading: the names of the themes and the page's data as JSON, or what was wrong. */
export type Outcome =
  { readonly names: readonly string[]; readonly json: string } | { readonly problems: readonly Located<Problem>[] };

/** The thread either loads, or says whether the globs of its last load now match other files. */
export type Task = Subject | "check globs";

/** A file that the load reads, sent at once since the load may never end; or the folders of its globs. */
export type Input = string | readonly string[];
