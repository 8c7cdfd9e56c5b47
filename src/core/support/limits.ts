/** The most that an input may hold. Each is far above real use; past one, the input is refused at once. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  groups: 50_000,
  paletteColors: 20_000,
  /** Links, inheritance and references in a row. The editors stop following links at 100. */
  referenceDepth: 100,
  /** Levels of objects and lists inside one another. */
  nesting: 64,
  extendsDepth: 32,
  /** Definitions stacked in one theme, through `extend`, `merge` and `extends`. */
  layers: 256,
  /** How long, and with how much memory, one load of the themes may go on in `dev`. */
  devSeconds: 10,
  devMegabytes: 1024,
  yamlAliases: 10_000,
  /** Values in a data file once its aliases are expanded. */
  dataValues: 1_000_000,
  /** The parsers of YAML and of property lists need hundreds of times a file's size in memory. */
  yamlBytes: 1024 * 1024,
  plistBytes: 2 * 1024 * 1024,
  /** A WezTerm config, which is read and never run. */
  luaBytes: 1024 * 1024,
  /** Lines of a terminal's config. */
  configLines: 100_000,
  /** Files that one source includes, directly or not. Together they may be as large as one file. */
  includes: 32,
  /** How long an editor may take to load a colourscheme, unless `timeout` says otherwise. */
  editorSeconds: 20,
  /** How long, and with how much memory, one run of a theme may go on in `edit`. */
  editSeconds: 5,
  editMegabytes: 512,
  /** The loads after which, or the growth of its memory at which, a thread that reloads is replaced. */
  reloads: 50,
  reloadMegabytes: 48,
} as const;
