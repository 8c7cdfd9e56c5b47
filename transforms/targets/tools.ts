import type { Target } from "./target.ts";

/** The tools. */
export const TOOL_TARGETS: readonly Target[] = [];
