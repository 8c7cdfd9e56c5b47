import { extend, standard } from "themewright";

/** What every variant shares: copper for the structure of code, sea colours for names, and violet for values. */
export const keel = extend(standard, {
  meta: { license: "MIT" },
  palette: { accent: "palette.cyan" },
  roles: ({ palette }) => ({
    syntax: {
      keyword: palette.orange,
      number: palette.magenta,
      constant: palette.magenta,
      parameter: palette.fg,
      tag: palette.orange,
    },
    ui: { match: palette.orange },
  }),
  groups: {
    Comment: { inherit: "Comment", italic: true },
  },
});
