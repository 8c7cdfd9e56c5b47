import { zipSync } from "fflate";
import { resolve } from "../../src/core/theme/resolve.ts";
import { readSource } from "../../src/sources/source.ts";
import { folder } from "../support/project.ts";

/** The colours that every sample holds. Some are all digits, which YAML reads as a number. */
export const [BG, FG] = ["#101828", "#d8dee9"];
// biome-ignore format: two rows of eight
export const ANSI = [
  "#202838", "#e06c75", "#98c379", "#e5c07b", "#61afef", "#c678dd", "#56b6c2", "#abb2bf",
  "#586878", "#f08c95", "#b8e399", "#f5d09b", "#81cfff", "#e698fd", "#76d6e2", "#f0f4f8",
];

const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const each = (line: (hex: string, index: number) => string, from = 0, to = 16) =>
  ANSI.slice(from, to).map(line).join("\n");
const quoted = (from: number) =>
  ANSI.slice(from, from + 8)
    .map((hex) => `"${hex}"`)
    .join(", ");
const decimal = (hex: string) => [...Buffer.from(hex.slice(1), "hex")].join(",");
const counted = (index: number) => String(index + 1).padStart(2, "0");
const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

export const plist = (body: string) => `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
${body}
</dict>
</plist>
`;

export const itermColor = (key: string, hex: string, space = "sRGB") =>
  `<key>${key}</key><dict><key>Color Space</key><string>${space}</string>${["Red", "Green", "Blue"]
    .map(
      (name, at) => `<key>${name} Component</key><real>${Number.parseInt(hex.substr(1 + at * 2, 2), 16) / 255}</real>`,
    )
    .join("")}</dict>`;

export const windowsScheme = (name: string, background = BG) => ({
  name,
  background,
  foreground: FG,
  ...Object.fromEntries(
    ANSI.map((hex, index) => {
      const key = NAMES[index % 8].replace("magenta", "purple");
      return [index < 8 ? key : `bright${capital(key)}`, hex];
    }),
  ),
});

/** Whole configs, with the colours among other settings. */
export const TERMINALS = {
  "kitty.conf": `# My kitty\nfont_family Iosevka\nmap ctrl+t new_tab\nbackground_opacity 0.9
background ${BG}\nforeground ${FG}\nurl_color #0087bd\n${each((hex, index) => `color${index} ${hex}`)}\n`,
  "alacritty.toml": `[window]\nopacity = 0.9\n\n[terminal]\nshell = "zsh"\n
[colors.primary]\nbackground = "${BG}"\nforeground = "${FG}"\n
[colors.normal]\n${each((hex, index) => `${NAMES[index]} = "${hex}"`, 0, 8)}\n
[colors.bright]\n${each((hex, index) => `${NAMES[index]} = "${hex}"`, 8)}\n`,
  "alacritty.yml": `font:\n  size: 12\nschemes:\n  mine: &mine\n    primary:\n      background: "${BG}"\n      foreground: "${FG}"
    normal:\n${each((hex, index) => `      ${NAMES[index]}: "${hex}"`, 0, 8)}
    bright:\n${each((hex, index) => `      ${NAMES[index]}: "${hex}"`, 8)}\ncolors: *mine\n`,
  "ghostty.config": `font-size = 12\nkeybind = ctrl+t=new_tab\nbackground = ${BG}\nforeground = ${FG}
${each((hex, index) => `palette = ${index}=${hex}`)}\n`,
  "foot.ini": `font=monospace:size=11\n\n[scrollback]\nlines=1000\n\n[colors]\nalpha=0.9
background=${BG.slice(1)}\nforeground=${FG.slice(1)}
${each((hex, index) => `${index < 8 ? "regular" : "bright"}${index % 8}=${hex.slice(1)}  # ${NAMES[index % 8]}`)}\n`,
  "wezterm.toml": `[colors]\nbackground = "${BG}"\nforeground = "${FG}"\nansi = [${quoted(0)}]\nbrights = [${quoted(8)}]\n`,
  "wezterm.lua": `local wezterm = require("wezterm")\nlocal config = wezterm.config_builder()
local night = { page = "${BG}" } -- colors = { background = "#ff0000" }
config.font = wezterm.font("Iosevka")
config.keys = { { key = "t", action = wezterm.action_callback(function(w, p) if w then print("}", p) end end) } }
config.colors = {\n  background = night.page,\n  foreground = '${FG}',\n  split = wezterm.color.parse("red"):darken(0.2),
  ansi = { ${quoted(0)} },\n  ["brights"] = { ${quoted(8)}, },\n}\nreturn config\n`,
  "scheme.itermcolors": plist(
    [
      itermColor("Background Color", BG),
      itermColor("Foreground Color", FG),
      each((hex, index) => itermColor(`Ansi ${index} Color`, hex)),
    ].join("\n"),
  ),
  "settings.json": `// Windows Terminal\n${JSON.stringify(
    {
      defaultProfile: "{1}",
      profiles: { defaults: { colorScheme: "Other" }, list: [{ guid: "{1}", colorScheme: "Tide" }] },
      schemes: [windowsScheme("Other", "#000000"), windowsScheme("Tide")],
    },
    undefined,
    2,
  )}\n`,
  "dot.Xresources": `! xterm's colours\nXft.dpi: 96\n#define page ${BG}\n/* *background: #ff0000 */
#ifdef opacity\n*background: #00ff00\n#else\n*background: page\n#endif\nEmacs.background: #0000ff
URxvt*foreground: ${FG}\n*.foreground: #ff00ff\n${each((hex, index) => `*.color${index}: ${hex}`)}\n`,
  "konsole.colorscheme": `[General]\nDescription=Marée Haute\nOpacity=1\n\n[Background]\nColor=${decimal(BG)}\n
[Foreground]\nBold=false\nColor=${FG}\n
${each((hex, index) => `[Color${index % 8}${index < 8 ? "" : "Intense"}]\nColor=${decimal(hex)}\n`)}`,
  "warp.yaml": `name: Marée Haute\naccent: "#d19a66"\nbackground: "${BG}"\nforeground: "${FG}"\ndetails: darker
terminal_colors:\n  normal:\n${each((hex, index) => `    ${NAMES[index]}: "${hex}"`, 0, 8)}
  bright:\n${each((hex, index) => `    ${NAMES[index]}: "${hex}"`, 8)}\n`,
  "xfce.theme": `[Scheme]\nName=Marée Haute\nName[de]=Flut\nColorForeground=${FG}\nColorBackground=${BG}
ColorPalette=${ANSI.join(";")}\n`,
  "termux.properties": `# Tide\nbackground=${BG}\nforeground = ${FG}\n${each((hex, index) => `color${index}=${hex}`)}\n`,
  "gogh.yml": `---\nname: 'Marée Haute'\nauthor: ''\nvariant: 'dark'\n
${each((hex, index) => `color_${counted(index)}: '${hex}'  # ${NAMES[index % 8]}`)}\nbackground: '${BG}'\nforeground: '${FG}'\n`,
  "gogh.sh": `#!/usr/bin/env bash\n\nexport PROFILE_NAME="Marée Haute"
${each((hex, index) => `export COLOR_${counted(index)}="${hex}"  # ${NAMES[index % 8]}`)}
export BACKGROUND_COLOR="${BG}"\nexport FOREGROUND_COLOR="${FG}"\n\napply_theme() {\n  exit 1\n}\n`,
  "pywal.json": `{\n  "wallpaper": "sea.jpg",\n  "alpha": "100",\n  "special": { "background": "${BG}", "foreground": "${FG}" },
  "colors": {\n${each((hex, index) => `    "color${index}": "${hex}"${index < 15 ? "," : ""}`)}\n  }\n}\n`,
  "omarchy.toml": `accent = "#d19a66"\nbackground = "${BG}"\nforeground = "${FG}"\n${each((hex, index) => `color${index} = "${hex}"`)}\n`,
};

// biome-ignore format: two rows of eight
export const BASE16 = [
  BG, "#182030", "#283850", "#687888", "#8898a8", FG, "#e8eef4", "#f8faff",
  "#e06c75", "#d19a66", "#e5c07b", "#98c379", "#56b6c2", "#61afef", "#c678dd", "#0e5046",
];
export const slots = (colors: string[], indent = "") =>
  colors.map((hex, at) => `${indent}base${at.toString(16).toUpperCase().padStart(2, "0")}: "${hex}"`).join("\n");

export const tmRule = (scope: string, settings: Record<string, string>) =>
  `<dict>${scope && `<key>scope</key><string>${scope}</string>`}<key>settings</key><dict>${Object.entries(settings)
    .map(([key, value]) => `<key>${key}</key><string>${value}</string>`)
    .join("")}</dict></dict>`;

/** One small file of every format that is not run. */
export const SAMPLES = {
  ...TERMINALS,
  "base16.yaml": `system: "base16"\nname: "Marée Haute"\nauthor: "Zoë"\nvariant: "dark"\npalette:\n${slots(BASE16, "  ")}\n`,
  "flat.yaml": `scheme: "Marée Haute"\nauthor: "Zoë"\n${slots(BASE16).replaceAll("#", "")}\n`,
  "vscode.json": `{\n  // A comment.\n  "name": "Marée Haute",
  "colors": {\n    "editor.background": "${BG}",\n    "editor.foreground": "${FG}",\n    "editor.selectionBackground": "#ffffff20",\n  },
  "tokenColors": [\n    { "scope": ["comment", "string"], "settings": { "foreground": "#687888", "fontStyle": "italic" } },
    { "scope": "keyword, storage", "settings": { "foreground": "#c678dd" } },\n  ],
  "semanticTokenColors": { "parameter": "#d19a66" },\n}\n`,
  "textmate.tmTheme": plist(`<key>name</key><string>Marée Haute</string>\n<key>settings</key><array>
${tmRule("", { background: BG, foreground: FG, caret: "#e5c07b" })}
${tmRule("comment", { foreground: "#687888", fontStyle: "italic" })}\n</array>`),
  "helix.toml": `# Author: Zoë\n"ui.background" = { bg = "sea" }\n"ui.text" = "foam"\nkeyword = "#c678dd"
comment = { fg = "wet-sand", modifiers = ["italic"] }\n"ui.selection" = { bg = "#283850" }
"diagnostic.error" = { underline = { color = "red", style = "curl" } }\n
[palette]\nsea = "${BG}"\nfoam = "${FG}"\nwet-sand = "#687888"\nred = "#e06c75"\n`,
  "zed.json": `{\n  "name": "Marée",\n  "author": "Zoë",\n  "themes": [{ "name": "Marée Haute", "appearance": "dark", "style": {
    "editor.background": "${BG}", "editor.foreground": "${FG}", "border": null, "terminal.ansi.bright_red": "#f08c95",
    "players": [{ "cursor": "#e5c07b", "selection": "#ffffff20" }],
    "syntax": { "comment": { "color": "#687888", "font_style": "italic", "font_weight": null } }\n  } }]\n}\n`,
  "scheme.sublime-color-scheme": `{\n  "name": "Marée Haute", // A comment.\n  "variables": { "sea": "${BG}", "foam": "${FG}" },
  "globals": { "background": "var(sea)", "foreground": "var(foam)", "selection": "color(white alpha(0.125))" },
  "rules": [{ "scope": "comment", "foreground": "#687888", "font_style": "italic" },],\n}\n`,
  "code-settings.json": `{\n  "workbench.colorTheme": "Tide",
  "workbench.colorCustomizations": { "editor.foreground": "${FG}", "[Tide]": { "editor.background": "${BG}" } },
  "editor.tokenColorCustomizations": { "comments": "#687888" }\n}\n`,
  "branches.lua": `local wezterm = require "wezterm"\nlocal config = {}\nif wezterm.gui.get_appearance():find "Dark" then
  config.colors = { background = "${BG}" }\nelse\n  config.colors = { background = "#fafafa" }\nend\nreturn config\n`,
  "data.json": `{\n  "name": "Marée Haute",\n  "palette": { "sea": "${BG}", "foam": "${FG}" },
  "groups": {\n    "Normal": { "fg": "foam", "bg": "sea" },\n    "Comment": { "fg": "#687888", "italic": true, "ctermfg": 243 }\n  }\n}\n`,
  "data.yaml": `name: Marée Haute\nextends: standard\npalette:\n  bg: "${BG}"\n  fg: "${FG}"\ngroups:\n  Comment:\n    fg: "#687888"\n    italic: true\n`,
  "data.toml": `name = "Marée Haute"\nextends = "standard"\n\n[palette]\nbg = "${BG}"\nfg = "${FG}"\n\n[groups.Comment]\nfg = "#687888"\nitalic = true\n`,
};

/** A VS Code extension with a dark theme that includes another file, and a light one. */
export const EXTENSION = {
  "package.json": JSON.stringify({
    author: { name: "Zoë" },
    main: "./evil.js",
    contributes: {
      themes: [
        { label: "%night%", uiTheme: "vs-dark", path: "./themes/night.json" },
        { label: "Ebb", uiTheme: "vs", path: "./themes/day.json" },
      ],
    },
  }),
  "package.nls.json": '{ "night": "Flood" }',
  "themes/night.json": '{ "include": "../shared/base.json" }',
  "themes/day.json": '{ "tokenColors": [{ "scope": "comment", "settings": { "foreground": "#405060" } }] }',
  "shared/base.json": SAMPLES["vscode.json"],
};

/** Files as a .vsix holds them. */
export const vsix = (files: Record<string, string | Buffer>) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [`extension/${name}`, Buffer.from(text)])), {
      mtime: "2020-01-01",
    }),
  );

/** Reads the first of some files as a source. */
export function source(files: Parameters<typeof folder>[0], options = {}) {
  const found = readSource(Object.keys(files)[0], folder(files), options);
  return { ...found, theme: resolve(found.theme) };
}

/** A resolved theme, or a part of one, as plain data with its colours in hex. */
export const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
