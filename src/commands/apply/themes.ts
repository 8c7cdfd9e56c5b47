// The themes that a command line names.
import type { Family } from "../../core/pipeline/types.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { suggest } from "../../core/support/errors/suggest.ts";
import { exists } from "../../core/support/files/inputs.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { SourceOptions } from "../../sources/source.ts";
import { loadSources } from "../cli/sources.ts";

async function themesIn(source: string, options: SourceOptions): Promise<Family> {
  const name = source.toLowerCase();
  if (!/^keel(?:-[\w-]*)?$/.test(name)) return loadSources([source], options);
  const { BUNDLED } = await import("./keel.ts");
  const themes = BUNDLED.get(name)?.map((theme) => resolve(theme));
  if (themes)
    return themes.filter(({ background }) => themes.length === 1 || background === (options.background ?? background));
  if (exists(source)) return loadSources([source], options);
  return fail(`Keel has no variant ${show(source)}.`, { hint: suggest(name, [...BUNDLED.keys()]) });
}

/** One theme, or a dark and a light one. */
export async function loadThemes(source: string, light: string | undefined, options: SourceOptions): Promise<Family> {
  const themes =
    light === undefined
      ? await themesIn(source, options)
      : [
          ...(await themesIn(source, { ...options, background: "dark" })),
          ...(await themesIn(light, { ...options, background: "light" })),
        ];
  const sides = themes.map(({ background }) => background).join();
  if (
    light === undefined ? themes.length === 1 || ["dark,light", "light,dark"].includes(sides) : sides === "dark,light"
  )
    return themes;
  const given = themes.map(({ name, background }) => `${name} (${background})`).join(", ");
  return fail(`apply takes one theme, or a dark one and a light one, but was given ${given}.`);
}
