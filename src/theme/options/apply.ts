import type { ResolvedTheme } from "../resolved.ts";

/** Applies the options that act on concrete groups. The models are derived before, from the opaque theme. */
export function applyOptions(theme: ResolvedTheme): ResolvedTheme {
  return theme;
}
