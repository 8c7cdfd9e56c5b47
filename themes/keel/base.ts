import { extend, standard } from "themewright";

/** What every variant shares: copper for the structure of code, sea colours for names, violet for values, and rose for what the language provides. */
export const keel = extend(standard, {
  meta: { license: "MIT" },
  options: { moduleDefault: "auto" },
  palette: { accent: "palette.cyan" },
  roles: ({ palette }) => ({
    syntax: {
      keyword: palette.orange,
      number: palette.magenta,
      constant: palette.magenta,
      builtin: palette.pink,
      parameter: palette.cyan,
      // A key so often stands beside its string that the two need hues far apart.
      property: palette.blue.blend(palette.magenta, 0.4).blend(palette.fg, 0.3),
      tag: palette.orange,
    },
    ui: { match: palette.orange },
  }),
  groups: ({ roles }) => ({
    Comment: { inherit: "Comment", italic: true },
    // The lines between windows stay faint, but a float has to stand out from the code under it.
    FloatBorder: { inherit: "FloatBorder", fg: roles.ui.accent.blend(roles.ui.float, 0.25) },
  }),
});
