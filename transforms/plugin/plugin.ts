import {
  builtin,
  checkOptions,
  type Family,
  type Files,
  fail,
  type ResolvedTheme,
  show,
  type Transform,
} from "themewright/kit";

/** The options of `neovimPlugin()`. */
export interface PluginOptions {
  /** The variant that the plugin's own name loads on a dark background. By default, the first dark one. */
  readonly dark?: string;
  /** The variant that the plugin's own name loads on a light background. By default, the first light one. */
  readonly light?: string;
  /** Whether a language's module waits for a buffer of its file type, unless `setup()` says otherwise. Off by default. */
  readonly loadOnFiletype?: boolean;
  /** The name of a Lua module of yours. It returns a function from the table that a user gives to `setup()` to ours. */
  readonly beforeSetup?: string;
}

/** A theme or a family as a plugin for Neovim and Vim: colourschemes, `setup()`, status line themes and a help file. */
export const neovimPlugin = builtin(
  "neovimPlugin",
  ["theme", "family"],
  (options: PluginOptions = {}): Transform<ResolvedTheme | Family, Files> => {
    checkOptions("neovimPlugin", options, { dark: [], light: [], loadOnFiletype: [true, false], beforeSetup: [] });
    const { beforeSetup } = options;
    if (
      beforeSetup !== undefined &&
      !(typeof beforeSetup === "string" && /^[\w-]+(?:[./][\w-]+)*$/.test(beforeSetup))
    ) {
      fail(
        `neovimPlugin(): beforeSetup takes the name of a Lua module, such as "harbor.compat", not ${show(beforeSetup)}.`,
      );
    }
    return async (value, context) => (await import("./files.ts")).pluginFiles([value].flat(), context, options);
  },
);
