import type { Target } from "../target.ts";
import { base16Target } from "./base16.ts";
import { base24Target } from "./base24.ts";
import { cssTarget } from "./css.ts";
import { htmlTarget } from "./html.ts";
import { jsonTarget } from "./json.ts";

export { base16 } from "./base16.ts";
export { base24 } from "./base24.ts";
export { css } from "./css.ts";
export { toJson } from "./json.ts";

/** Data and previews. */
export default [cssTarget, base16Target, base24Target, jsonTarget, htmlTarget] satisfies Target[];
