// The entry of dist/formats.cjs: whatever turns another program's theme into a data theme.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail } from "../../core/support/errors/error.ts";
import { isRecord } from "../../core/theme/records.ts";
import { THEME_KEYS } from "../../core/theme/resolver/header.ts";
import { isDataTheme } from "../data-theme.ts";
import { FORMAT_NAMES, type FormatName } from "../options.ts";
import type { SourceFile } from "../source-file.ts";
import { type Data, syntaxByContent, syntaxByName } from "../syntax.ts";
import { base16 } from "./base16.ts";
import { sideOf } from "./choose.ts";
import { looksLikeScript, readColorsFile } from "./editor/colorscheme.ts";
import { field } from "./fields.ts";
import type { Format, Reading } from "./format.ts";
import { helix } from "./helix/helix.ts";
import { sublime } from "./sublime/sublime.ts";
import { alacritty } from "./terminals/alacritty.ts";
import { foot } from "./terminals/foot.ts";
import { ghostty } from "./terminals/ghostty.ts";
import { gogh } from "./terminals/gogh.ts";
import { iterm2 } from "./terminals/iterm2.ts";
import { kitty } from "./terminals/kitty.ts";
import { konsole } from "./terminals/konsole.ts";
import { omarchy, readOmarchy } from "./terminals/omarchy.ts";
import { pywal } from "./terminals/pywal.ts";
import { termux } from "./terminals/termux.ts";
import { warp } from "./terminals/warp.ts";
import { isWeztermLua, wezterm } from "./terminals/wezterm.ts";
import { windowsTerminal } from "./terminals/windows-terminal.ts";
import { xfceTerminal } from "./terminals/xfce.ts";
import { xresources } from "./terminals/xresources.ts";
import { vscodeExtension } from "./textmate/extension.ts";
import { tmtheme } from "./textmate/tmtheme.ts";
import { vscode } from "./textmate/vscode.ts";
import { refuseIfKnown } from "./unread.ts";
import { zed } from "./zed.ts";

export { readNamed } from "./editor/colorscheme.ts";

const FORMATS: Readonly<Record<Exclude<FormatName, "data" | "nvim" | "vim">, Format>> = {
  ...{ base16, base24: base16, vscode, tmtheme, kitty, alacritty, ghostty, foot, wezterm, iterm2, xresources },
  ...{ sublime, helix, zed, konsole, warp, termux, gogh, pywal, omarchy },
  "windows-terminal": windowsTerminal,
  "xfce4-terminal": xfceTerminal,
};

/** Each list is in the order of trying: a format with looser signs comes later. */
const PLISTS = [tmtheme, iterm2];
const LINES = [konsole, xfceTerminal, foot, termux, ghostty, kitty, xresources];
// biome-ignore format: one list
const DATA = [
  helix, base16, vscodeExtension, sublime, zed, warp, gogh, pywal, omarchy, alacritty, wezterm, windowsTerminal, iterm2,
  vscode, tmtheme,
];

/** Whether data that no other format claims has enough of a data theme for its faults to be worth listing. */
function mayBeDataTheme(data: unknown): boolean {
  const keys = isRecord(data) ? Object.keys(data).map((key) => key.trim().toLowerCase()) : [];
  const known = keys.filter((key) => THEME_KEYS.includes(key)).length;
  return keys.includes("palette") || keys.includes("groups") || (known > 0 && known * 2 >= keys.length);
}

function unknownFormat(file: SourceFile): never {
  if (looksLikeScript(file.text)) {
    fail("The file looks like a colourscheme, but its name does not say that it is a script, so it was not run.", {
      hint: "To run it, add --format nvim or --format vim.",
    });
  }
  // Anything else may be no theme at all, and then its lines are not to be shown.
  const isMeantAsData = syntaxByContent(file.text) === "json" || /^\[?(?:groups|palette|colors)\b/m.test(file.text);
  if (!file.isPlist && (syntaxByName(file.path) || isMeantAsData)) file.parse();
  return fail("The file is not a theme in any format that can be read.", {
    hint: `If it is one, name its format with --format: ${FORMAT_NAMES.join(", ")}.`,
  });
}

/** Warns if a theme is not of the half that was asked for. */
function ofWantedSide(theme: Data, reading: Reading): Data {
  const [wanted, found] = [reading.options.background, sideOf(field(theme, "palette", "bg"))];
  if (wanted && found && found !== wanted) reading.warn({ message: `${theme.name} has no ${wanted} half.` });
  return theme;
}

function detect(file: SourceFile, reading: Reading): unknown {
  const among = (formats: readonly Format[]): unknown => {
    const found = formats.find((format) => format.matches(file));
    return found && ofWantedSide(found.read(file, reading), reading);
  };
  if (file.isArchive) return among([vscodeExtension]);
  if (isWeztermLua(file) && !(syntaxByName(file.path) && isRecord(file.data)))
    return ofWantedSide(wezterm.read(file, reading), reading);
  if (/\.(?:vim|lua)$/i.test(file.path)) return readColorsFile(file, undefined, reading);
  if (!file.isPlist && isDataTheme(file.data)) return file.data;
  const theme = file.isPlist ? undefined : among(DATA);
  if (theme) return theme;
  refuseIfKnown(file);
  if (file.isPlist) return among(PLISTS) ?? unknownFormat(file);
  return among(LINES) ?? (mayBeDataTheme(file.data) ? file.data : unknownFormat(file));
}

/** A file as a data theme, read in the format that the options name, or else in the one that its content shows. */
export function readFile(file: SourceFile, reading: Reading): unknown {
  const { format } = reading.options;
  if (format === "nvim" || format === "vim") return readColorsFile(file, format, reading);
  if (!format || format === "data") return detect(file, reading);
  const isExtension = format === "vscode" && vscodeExtension.matches(file);
  return ofWantedSide((isExtension ? vscodeExtension : FORMATS[format]).read(file, reading), reading);
}

/** The theme in a folder: a VS Code extension, or an Omarchy theme. */
export function readFolder(folder: string, reading: Reading): Data {
  const [manifest, colors] = ["package.json", "colors.toml"].map((name) => {
    const path = join(folder, name);
    reading.dependOn(path);
    return existsSync(path) ? reading.open(path) : undefined;
  });
  const isExtension = manifest && (!colors || vscodeExtension.matches(manifest));
  if (isExtension) return ofWantedSide(vscodeExtension.read(manifest, reading), reading);
  if (colors) return ofWantedSide(readOmarchy(colors, reading, folder), reading);
  return fail("This is a folder, with neither the package.json of a VS Code extension nor Omarchy's colors.toml.", {
    hint: "Name a file in it, or a pattern in quotes.",
  });
}
