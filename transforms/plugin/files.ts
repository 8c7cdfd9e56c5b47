import { type Context, type Family, type Files, identifier, type Lines, withThemes } from "themewright/kit";
import { lightline, lualine } from "../targets/statuslines/index.ts";
import { renderBuiltin } from "../template/template.ts";
import { headerOf } from "../text/quote.ts";
import { commandsByOwner } from "../vim/skeleton.ts";
import { PLAIN_ITALICS, poorTerminalCommands } from "../vim/terminals.ts";
import { type PluginData, pluginData } from "./data/files.ts";
import { guessesOf, limitsOf, unfollowed } from "./notices.ts";
import { luaFolder, runtimeFiles, runtimeFolder } from "./runtime.ts";
import { type Layout, layoutOf, type Variant } from "./variants.ts";

interface Options {
  readonly dark?: string | undefined;
  readonly light?: string | undefined;
  readonly loadOnFiletype?: boolean | undefined;
  readonly beforeSetup?: string | undefined;
}

/** Without options, Neovim takes the editor's own groups from the colours file, which is quicker than from the data. */
const BEFORE_MODULES = ["", '" The runtime has seen to the modules.', "if s:in_lua", "  finish", "endif", ""];

const lualinePath = (name: string): string => `lua/lualine/themes/${name}.lua`;
const lightlinePath = (name: string): string => `autoload/lightline/colorscheme/${identifier(name)}.vim`;

/** What every template of the plugin gets. */
const namesOf = (plugin: Layout) => ({
  ...{ plugin, prefix: plugin.prefix, identifierOf: identifier },
  luaRuntime: { module: `${plugin.name}.themewright`, folder: runtimeFolder(plugin) },
});

async function variantFiles(plugin: Layout, variant: Variant, family: Context, defaults: object): Promise<Files> {
  const theme = { ...variant.theme, name: variant.name };
  const context = withThemes(family, theme);
  const render = (template: string, more = {}): Lines =>
    renderBuiltin(`plugin/${template}.ejs`, context, { ...namesOf(plugin), variant, ...more });
  const forLualine = await lualine()(theme, context);
  const opening = render("colors.vim", { defaults, plainItalics: PLAIN_ITALICS });
  const [core = [], modules = []] = commandsByOwner(theme);
  const table = forLualine.indexOf("return {");
  return {
    [`colors/${variant.name}.vim`]: opening.concat(core, BEFORE_MODULES, modules, [""], poorTerminalCommands()),
    [lualinePath(variant.name)]: forLualine.toSpliced(table, 0, ...render("lualine.lua")),
    [lightlinePath(variant.name)]: [...(await lightline()(theme, context)), ...render("lightline.vim")],
  };
}

/** The files that belong to no one variant. */
function sharedFiles(plugin: Layout, context: Context, data: PluginData): Files {
  const { name, variants, follows } = plugin;
  const { theme } = follows.dark;
  const meta = variants.length > 1 ? { ...theme.meta, displayName: undefined, description: undefined } : theme.meta;
  const shown = data.variants[variants.indexOf(follows.dark)];
  const facts = {
    schema: data.schema,
    allModules: data.modules,
    defaults: shown?.defaults,
    entries: shown?.recording.entries,
  };
  const render = (template: string): Lines =>
    renderBuiltin(`plugin/${template}.ejs`, context, {
      ...{ ...namesOf(plugin), meta, header: headerOf({ name, meta }) },
      facts: { ...facts, unfollowed: unfollowed(data.variants) },
    });
  return {
    [`${luaFolder(plugin)}/init.lua`]: render("module.lua"),
    [`${luaFolder(plugin)}/color.lua`]: render("color.lua"),
    [`doc/${name}.txt`]: render("help.txt"),
    ...(!variants.some((variant) => variant.name === name) && {
      [`colors/${name}.vim`]: render("follow/colors.vim"),
      [lualinePath(name)]: render("follow/lualine.lua"),
      [lightlinePath(name)]: render("follow/lightline.vim"),
    }),
  };
}

/** All the files of a plugin. */
export async function pluginFiles(themes: Family, context: Context, options: Options): Promise<Files> {
  const plugin = layoutOf(context.name, themes, options);
  const data = pluginData(plugin, options.loadOnFiletype ?? false, options.beforeSetup);
  for (const notice of [...guessesOf(plugin, { dark: options.dark, light: options.light }), ...limitsOf(data.variants)])
    context.warn(notice);
  const files = { ...sharedFiles(plugin, context, data), ...runtimeFiles(plugin) };
  for (const [path, lines] of Object.entries(data.files)) files[`${runtimeFolder(plugin)}/data/${path}`] = lines;
  for (const [at, variant] of plugin.variants.entries()) {
    Object.assign(files, await variantFiles(plugin, variant, context, data.variants[at]?.defaults ?? {}));
  }
  return files;
}
