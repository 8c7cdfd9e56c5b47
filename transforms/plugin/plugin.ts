import {
  builtin,
  type Context,
  checkOptions,
  type Family,
  type Files,
  INVERSE_KINDS,
  identifier,
  type Lines,
  type ResolvedTheme,
  STYLE_KINDS,
  STYLES,
  type Transform,
  UNDERLINES,
  withThemes,
} from "themewright/kit";
import { lightline, lualine } from "../targets/statuslines/index.ts";
import { renderBuiltin } from "../template/template.ts";
import { headerOf } from "../text/quote.ts";
import { themesIn } from "../theme/each-theme.ts";
import { FEATURE } from "../vim/editors.ts";
import { editorsWith, styleSpellings } from "./styles.ts";
import { snakeCase } from "./switches.ts";
import { defaultsOf, variantFiles } from "./variant-files.ts";
import { type Layout, layoutOf, type Variant } from "./variants.ts";
import { vimValue } from "./vim-value.ts";

/** The options of `neovimPlugin()`. */
export interface PluginOptions {
  /** The variant that the plugin's own name loads on a dark background. By default, the first dark one. */
  readonly dark?: string;
  /** The variant that the plugin's own name loads on a light background. By default, the first light one. */
  readonly light?: string;
  /** Whether a language's module waits for a buffer of its file type, unless `setup()` says otherwise. Off by default. */
  readonly loadOnFiletype?: boolean;
}

const lualinePath = (name: string): string => `lua/lualine/themes/${name}.lua`;
const lightlinePath = (name: string): string => `autoload/lightline/colorscheme/${identifier(name)}.vim`;

async function filesOf(plugin: Layout, variant: Variant, family: Context, loadOnFiletype: boolean): Promise<Files> {
  const theme = { ...variant.theme, name: variant.name };
  const context = withThemes(family, theme);
  return {
    ...variantFiles(plugin, variant, context, loadOnFiletype),
    [lualinePath(variant.name)]: await lualine()(theme, context),
    [lightlinePath(variant.name)]: await lightline()(theme, context),
  };
}

/** The files that belong to no one variant. */
function sharedFiles(plugin: Layout, context: Context, loadOnFiletype: boolean): Files {
  const { name, prefix, variants, follows } = plugin;
  const { theme } = follows.dark;
  const meta = variants.length > 1 ? { ...theme.meta, displayName: undefined, description: undefined } : theme.meta;
  const data = {
    ...{ plugin, prefix, meta, vimValue, header: headerOf({ name, meta }), identifierOf: identifier },
    ...{ styles: STYLES, underlines: UNDERLINES, spellings: styleSpellings(), styleKinds: STYLE_KINDS },
    hasCaptures: editorsWith(FEATURE.captures),
    hasHyphens: editorsWith(FEATURE.hyphens),
    aliases: Object.fromEntries([
      ...variants.map((one) => [one.shortName, one.name]),
      ...variants.map((one) => [one.name, one.name]),
    ]),
    inverseKinds: INVERSE_KINDS.map(snakeCase),
    moduleNames: [...new Set(variants.flatMap((variant) => Object.keys(variant.theme.modules)))].sort(),
    defaults: defaultsOf(theme, loadOnFiletype),
  };
  const render = (template: string, more = {}): Lines =>
    renderBuiltin(`plugin/${template}.ejs`, context, { ...data, ...more });
  const shared = render("runtime/shared.vim").join("\n");
  return {
    [`autoload/${prefix}.vim`]: render("runtime/main.vim", { shared }),
    [`autoload/${prefix}/overrides.vim`]: render("runtime/overrides.vim", { shared }),
    [`autoload/${prefix}/problems.vim`]: render("runtime/problems.vim"),
    [`lua/${name.replaceAll(".", "/")}/init.lua`]: render("module.lua"),
    [`doc/${name}.txt`]: render("help.txt"),
    ...(!variants.some((variant) => variant.name === name) && {
      [`colors/${name}.vim`]: render("follow/colors.vim"),
      [lualinePath(name)]: render("follow/lualine.lua"),
      [lightlinePath(name)]: render("follow/lightline.vim"),
    }),
  };
}

/** A theme or a family as a plugin for Neovim and Vim: colourschemes, `setup()`, status line themes and a help file. */
export const neovimPlugin = builtin(
  "neovimPlugin",
  ["theme", "family"],
  (options: PluginOptions = {}): Transform<ResolvedTheme | Family, Files> => {
    checkOptions("neovimPlugin", options, { dark: [], light: [], loadOnFiletype: [true, false] });
    const { loadOnFiletype = false } = options;
    return async (value, context) => {
      const plugin = layoutOf(context.name, themesIn(value), options);
      const files = sharedFiles(plugin, context, loadOnFiletype);
      for (const variant of plugin.variants)
        Object.assign(files, await filesOf(plugin, variant, context, loadOnFiletype));
      return files;
    };
  },
);
