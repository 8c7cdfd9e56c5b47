import type { Target } from "../target.ts";

/** The desktop. */
export default [] satisfies Target[];
