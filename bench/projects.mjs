// The projects that bench/build.mjs builds.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

// biome-ignore format: one table
const TARGETS = {
  vimColorscheme: "colors/{name}.vim", lightline: "autoload/lightline/colorscheme/{identifier}.vim",
  lualine: "lua/lualine/themes/{name}.lua", alacritty: "extras/alacritty/{name}.toml", kitty: "extras/kitty/{name}.conf",
  wezterm: "extras/wezterm/{name}.toml", foot: "extras/foot/{name}.ini", ghostty: "extras/ghostty/{name}",
  tmux: "extras/tmux/{name}.conf", windowsTerminal: "extras/windows-terminal/{name}.json",
  iterm2: "extras/iterm2/{name}.itermcolors",
};

const CONFIG = `import { branch, defineConfig, overwrite, run, ${Object.keys(TARGETS).join(", ")} } from "themewright";

export default defineConfig([
  run("themes/*.ts",
${Object.entries(TARGETS)
  .map(([transform, path]) => `    branch(${transform}(), overwrite("out/${path}")),`)
  .join("\n")}
  ),
]);
`;

const PLUGIN_CONFIG = `import { family, neovimPlugin, overwrite, run } from "themewright";

export default [run(family("theme", "themes/*.ts"), neovimPlugin(), overwrite("out"))];
`;

/** No two themes share a colour, and every other one is light. */
function theme(index, extraGroups) {
  const [page, text, accent] = index % 2 === 0 ? [12, 85, 68] : [96, 20, 45];
  const at = (hue, saturation, lightness) => `okhsl(${hue + index * 1.3}, ${saturation}, ${lightness})`;
  const groups = Array.from({ length: extraGroups }, (_, group) =>
    group % 3 === 2
      ? `    Extra${group}: { link: "Extra${group - 1}" },\n`
      : `    Extra${group}: { fg: palette.blue.rotate(${group % 360}), bg: palette.bg },\n`,
  );
  return `import { extend, okhsl, standard } from "themewright";

export default extend(standard, {
  name: "theme-${index}",
  palette: {
    bg: ${at(250, 20, page)},
    fg: ${at(250, 10, text)},
    red: ${at(20, 70, accent)},
    green: ${at(140, 60, accent)},
    blue: ${at(250, 70, accent)},
  },
  groups: ({ palette }) => ({
    Comment: { inherit: "Comment", italic: true },
    Title: { fg: palette.red.lighten(10), bold: true },
${groups.join("")}  }),
});
`;
}

/** Writes a project that builds themes on `standard` into out/: for 11 targets, or as one plugin. */
export function writeProject(dir, themes, { extraGroups = 0, isPlugin = false } = {}) {
  const files = Array.from({ length: themes }, (_, index) => [`themes/theme-${index}.ts`, theme(index, extraGroups)]);
  for (const [path, text] of [...files, ["themewright.config.ts", isPlugin ? PLUGIN_CONFIG : CONFIG]]) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  return dir;
}
