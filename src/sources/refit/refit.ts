import { fail, ThemewrightError } from "../../core/support/errors/error.ts";
import { INVERSE_KINDS } from "../../core/theme/options/inverse.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { type Layer, layerOf, layersOf, stack, type Theme } from "../../core/theme/theme.ts";
import { extend } from "../extend.ts";
import type { Change } from "./moves.ts";
import { at, entriesOf, type Ground, PATCHES } from "./patches.ts";

/** The theme of these layers; undefined if it has errors. */
function resolved(layers: readonly Layer[]): ResolvedTheme | undefined {
  try {
    return resolve(stack(layers));
  } catch (error) {
    if (error instanceof ThemewrightError) return undefined;
    throw error;
  }
}

/** The theme of these layers with all its modules, and without the options that change its colours. */
function asWritten(layers: readonly Layer[]): ResolvedTheme | undefined {
  const inverse = Object.fromEntries(INVERSE_KINDS.map((kind) => [kind, false]));
  const options = { transparent: false, dimInactive: false, colorblind: false, moduleDefault: true, inverse };
  const plain = [...layers, layerOf({ name: "refit", options })];
  const theme = resolved(plain);
  const off = Object.entries(theme?.modules ?? {}).filter(([, { enabled }]) => !enabled);
  const modules = Object.fromEntries(off.map(([name]) => [name, { enable: true }]));
  return off.length === 0 ? theme : resolved([...plain, layerOf({ options: { modules } })]);
}

/** The ways to get at a theme's background, the one that follows most changes first. */
function groundsOf(theme: ResolvedTheme): Ground[] {
  const { background } = theme.ui;
  const entries = entriesOf(theme, "palette").filter(({ color }) => color?.hex === background.hex);
  const entry = entries.find(({ path }) => path === "palette.bg") ?? entries[0];
  return [...(entry ? [(palette: object) => at(palette, entry.keys)] : []), () => background];
}

function refitted(extended: Theme): Theme {
  const below = layersOf(extended).slice(0, -1);
  const top = layersOf(extended).at(-1) as Layer;
  let after = asWritten([...below, top]);
  // Errors are left for whoever resolves the theme, as they are with extend().
  if (!after) return extended;
  const before =
    asWritten(below) ??
    fail("refit() needs a theme that is complete without the changes, to see what its colours were made for.", {
      ...top.place(),
      hint: "Give that theme its own bg and fg, or use extend().",
    });
  const grounds = groundsOf(after);
  // The patches go under the definition, so that what it gives is never changed.
  const { isDark } = after.ui.background;
  if (isDark !== before.ui.background.isDark) below.push(layerOf({ background: isDark ? "dark" : "light" }, top.place));
  for (const patch of PATCHES) {
    const change: Change = { before, after };
    // A background that is derived from a moved colour cannot be read by it: that would be a cycle.
    for (const ground of grounds) {
      below.push(layerOf(patch(change, ground), top.place));
      const next = asWritten([...below, top]);
      after = next ?? after;
      if (next) break;
      // With no way left, the patch stays, so that its errors show.
      if (ground !== grounds.at(-1)) below.pop();
    }
  }
  return stack([...below, top]);
}

/** As `extend`, but inherited colours that no longer read on the new background move in lightness until they do. */
export const refit = ((...inputs: Parameters<typeof extend>) => refitted(extend(...inputs))) as typeof extend;
