/** A small data theme, as the text of a file. */
export const themeJson = (name: string, fg = "#d0d0d0") =>
  JSON.stringify({ name, groups: { Normal: { fg, bg: "#101010" } } }, undefined, 2);

/** A config with these pipelines, the first on line 4. In them, `fg` is a step that gives Normal's foreground. */
export const configOf = (...pipelines: string[]) => [
  'import { branch, defineConfig, kitty, overwrite, patchwrite, run, template, vimColorscheme } from "themewright";',
  "const fg = (theme: any) => [theme.groups.Normal.fg.hex];",
  "export default defineConfig([",
  ...pipelines.map((pipeline) => `  ${pipeline},`),
  "]);",
];

/** The files of a project with the theme one.json and these pipelines. */
export const projectOf = (...pipelines: string[]) => ({
  "one.json": themeJson("one"),
  "themewright.config.ts": configOf(...pipelines),
});
