import {
  builtin,
  type Context,
  checkOptions,
  type Family,
  type Files,
  type ResolvedTheme,
  type Transform,
  withThemes,
} from "themewright/kit";
import { halvesOf } from "../../template/pair.ts";
import type { PortOptions } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";
import { withCodeTheme } from "./with-code-theme.ts";

function flavor(context: Context, options: PortOptions, folder = ""): Files {
  const [own, code] = withCodeTheme("tools/yazi.toml.ejs", context, options);
  return { [`${folder}flavor.toml`]: own, [`${folder}tmtheme.xml`]: code };
}

/**
 * A Yazi flavor, as a folder; a pair gives a folder for each half. An override names a style and its side
 * (`"mgr.cwd.fg"`, `"filetype.directory.fg"`), or after `syntax.` a key of `tmtheme`, for previews.
 */
export const yazi = builtin(
  "yazi",
  ["theme", "family"],
  (options: PortOptions = {}): Transform<ResolvedTheme | Family, Files> => {
    checkOptions("yazi", options, { overrides: [] });
    return (value, context) => {
      if (!Array.isArray(value)) return flavor(context, options);
      const half = (theme: ResolvedTheme): Files => flavor(withThemes(context, theme), options, `${theme.name}.yazi/`);
      const { dark, light } = halvesOf(value);
      return { ...half(dark), ...half(light) };
    };
  },
);

const config = (dark: string, light: string): Config => ({
  paths: ["$YAZI_CONFIG_HOME/theme.toml", "$XDG_CONFIG_HOME/yazi/theme.toml"],
  syntax: "toml",
  comment: ["#"],
  edits: [
    { at: "key", key: ["flavor", "dark"], value: `"${dark}"` },
    { at: "key", key: ["flavor", "light"], value: `"${light}"` },
  ],
  overruledBy: [{ what: "your own colours in `theme.toml`", line: "\\b[fb]g\\s*=", section: "^(?!icon)" }],
});

/** The `yazi` target. */
export const yaziTarget: Target = {
  name: "yazi",
  transform: yazi,
  path: "extras/yazi/{name}.yazi",
  installation: {
    app: "Yazi",
    programs: ["yazi"],
    file: ["$YAZI_CONFIG_HOME/flavors/{name}.yazi", "$XDG_CONFIG_HOME/yazi/flavors/{name}.yazi"],
    configs: [config("{name}", "{name}")],
    reload: { by: "restart" },
    notes: ["It needs Yazi 25.12 or later. The icons keep Yazi's own colours."],
  },
  pair: {
    path: "extras/yazi/{name}",
    installation: {
      file: ["$YAZI_CONFIG_HOME/flavors", "$XDG_CONFIG_HOME/yazi/flavors"],
      configs: [config("{dark}", "{light}")],
    },
  },
  verified: { check: "parsed", by: "smol-toml" },
};
