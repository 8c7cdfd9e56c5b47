import { type Background, type Family, fail, identifier, type ResolvedTheme, show, suggest } from "themewright/kit";

/** One colourscheme of a plugin. */
export interface Variant {
  /** What `:colorscheme` takes. */
  readonly name: string;
  /** The name without the plugin's before it: `dark` for `harbor-dark`. */
  readonly shortName: string;
  readonly theme: ResolvedTheme;
}

/** The names of a plugin and its parts. */
export interface Layout {
  readonly name: string;
  /** What its Vim functions and variables start with. */
  readonly prefix: string;
  readonly variants: readonly Variant[];
  /** The variant that the plugin's own name stands for, on each background. */
  readonly follows: Readonly<Record<Background, Variant>>;
}

// biome-ignore format: one list
const LOADED_MODULES = [
  "bit", "coroutine", "debug", "ffi", "io", "jit", "lpeg", "luv", "math", "mpack", "os", "package", "string", "table", "vim",
];

function variantsOf(name: string, themes: Family): Variant[] {
  const hasBothSides = new Set(themes.map(({ background }) => background)).size > 1;
  const variants = themes.map((theme) => {
    // The plugin's own name is taken by the file that follows `background`.
    const own = hasBothSides && theme.name.toLowerCase() === name.toLowerCase();
    const full = own ? `${name}-${theme.background}` : theme.name;
    const hasPrefix = full.startsWith(name) && /^[-_.]./.test(full.slice(name.length));
    return { name: full, shortName: hasPrefix ? full.slice(name.length + 1) : full, theme };
  });
  const seen = new Map<string, string>();
  for (const variant of variants) {
    const key = identifier(variant.name).toLowerCase();
    if (seen.has(key)) {
      fail(`the variants ${show(seen.get(key))} and ${show(variant.name)} would share a file.`, {
        hint: "Give each theme of the family a name of its own.",
      });
    }
    seen.set(key, variant.name);
  }
  return variants;
}

/** Names a plugin's parts. `chosen` has the author's variant for a background; otherwise the first that fits is taken. */
export function layoutOf(
  name: string,
  themes: Family,
  chosen: { readonly [Side in Background]?: string | undefined },
): Layout {
  if (LOADED_MODULES.includes(name)) {
    fail(`require(${show(name)}) is a module of Neovim itself.`, {
      hint: "Give the theme or the family another name.",
    });
  }
  const variants = variantsOf(name, themes);
  const variantFor = (side: Background): Variant => {
    const fitting = variants.filter(({ theme }) => theme.background === side);
    const wanted = chosen[side];
    if (wanted === undefined) {
      const candidates = fitting.length > 0 ? fitting : variants;
      const other = fitting.length > 0 ? undefined : chosen[side === "dark" ? "light" : "dark"];
      if (other !== undefined) return variantFor(side === "dark" ? "light" : "dark");
      return candidates.find(({ theme }) => theme.name === name) ?? (candidates[0] as Variant);
    }
    const names = fitting.map((variant) => variant.name);
    return (
      fitting.find((variant) => [variant.name, variant.shortName, variant.theme.name].includes(wanted)) ??
      fail(`${side}: ${show(wanted)} is not a ${side} variant of ${name}.`, { hint: suggest(String(wanted), names) })
    );
  };
  // A function's name cannot start with a digit.
  const prefix = identifier(name).replace(/^\d/, "_$&");
  return { name, prefix, variants, follows: { dark: variantFor("dark"), light: variantFor("light") } };
}
