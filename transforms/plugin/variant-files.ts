import { type Context, type Files, identifier, moduleSwitch, type ResolvedTheme } from "themewright/kit";
import { renderBuiltin } from "../template/template.ts";
import { FEATURE } from "../vim/editors.ts";
import { commandsOf } from "./commands.ts";
import { Configurations } from "./configurations.ts";
import { userPalette } from "./palette.ts";
import { editorsWith, restylings } from "./styles.ts";
import { SWITCHES } from "./switches.ts";
import type { Layout, Variant } from "./variants.ts";
import { vimValue } from "./vim-value.ts";

/** The options that hold until `setup()` sets others, by their keys in the generated scripts. */
export function defaultsOf({ options }: ResolvedTheme, loadOnFiletype: boolean): Record<string, boolean> {
  return {
    ...Object.fromEntries(SWITCHES.map((one) => [one.key, one.isOn(options)])),
    terminal_colors: options.terminalColors !== false,
    module_default: options.moduleDefault !== false,
    load_on_filetype: loadOnFiletype,
  };
}

/** A variant's colours file, and the data that is read only when options ask for it. */
export function variantFiles(plugin: Layout, variant: Variant, context: Context, loadOnFiletype: boolean): Files {
  const { theme } = variant;
  const configurations = new Configurations(theme);
  const commands = commandsOf(theme, configurations);
  const [{ groups }, moduleOf] = [configurations.turned([]).theme, configurations.modules()];
  const modules = [...commands.modules].map(([name, lines]) => ({
    ...theme.modules[name],
    ...{ name, lines, enable: moduleSwitch(theme.options, name) },
  }));
  const data = { plugin, variant, vimValue, modules };
  return {
    [`colors/${variant.name}.vim`]: renderBuiltin("plugin/colors.vim.ejs", context, {
      ...data,
      core: commands.core,
      defaults: defaultsOf(theme, loadOnFiletype),
    }),
    [`autoload/${plugin.prefix}/palettes/${identifier(variant.name)}.vim`]: renderBuiltin(
      "plugin/palette.vim.ejs",
      context,
      {
        ...data,
        colors: userPalette(theme),
      },
    ),
    [`autoload/${plugin.prefix}/variants/${identifier(variant.name)}.vim`]: renderBuiltin(
      "plugin/variant.vim.ejs",
      context,
      {
        ...data,
        hasCaptures: editorsWith(FEATURE.captures),
        restylings: (hasCaptures: boolean) => restylings(groups, moduleOf, hasCaptures),
      },
    ),
  };
}
