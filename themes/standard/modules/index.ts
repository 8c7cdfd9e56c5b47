import type { StandardModule } from "../contract.ts";

/** The modules of `standard`, by the name that `options.modules` switches them with. */
export const modules = {} satisfies Record<string, StandardModule>;
