import type { Target } from "../target.ts";
import { airlineTarget } from "./airline.ts";
import { lightlineTarget } from "./lightline.ts";
import { lualineTarget } from "./lualine.ts";

export { airline } from "./airline.ts";
export { lightline } from "./lightline.ts";
export { lualine } from "./lualine.ts";

/** The status lines. */
export default [lightlineTarget, lualineTarget, airlineTarget] satisfies Target[];
