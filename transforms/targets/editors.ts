import type { Target } from "./target.ts";

/** The editors. */
export const EDITOR_TARGETS: readonly Target[] = [];
