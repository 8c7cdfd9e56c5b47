import type { ResolvedTheme } from "themewright/kit";
import { groupCommands } from "../vim/skeleton.ts";

/** The `:highlight` commands of a variant's colours file. */
export const colorsCommands = (theme: ResolvedTheme): string[] => groupCommands(theme);
