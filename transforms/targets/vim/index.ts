import type { Target } from "../target.ts";
import { luaTarget } from "./lua.ts";
import { vimTarget } from "./vim.ts";

/** The colourschemes. */
export default [vimTarget, luaTarget] satisfies Target[];
