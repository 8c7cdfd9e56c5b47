// The entry of dist/formats.cjs: whatever turns another program's theme into a data theme.
import { fail } from "../../core/support/errors/error.ts";
import { isRecord } from "../../core/theme/records.ts";
import { THEME_KEYS } from "../../core/theme/resolver/header.ts";
import { isDataTheme } from "../data-theme.ts";
import { FORMAT_NAMES, type FormatName } from "../options.ts";
import type { SourceFile } from "../source-file.ts";
import { syntaxByContent, syntaxByName } from "../syntax.ts";
import { base16 } from "./base16.ts";
import { looksLikeScript, readColorsFile } from "./editor/colorscheme.ts";
import type { Format, Reading } from "./format.ts";
import { alacritty } from "./terminals/alacritty.ts";
import { foot } from "./terminals/foot.ts";
import { ghostty } from "./terminals/ghostty.ts";
import { iterm2 } from "./terminals/iterm2.ts";
import { kitty } from "./terminals/kitty.ts";
import { isWeztermLua, wezterm } from "./terminals/wezterm.ts";
import { windowsTerminal } from "./terminals/windows-terminal.ts";
import { xresources } from "./terminals/xresources.ts";
import { tmtheme } from "./textmate/tmtheme.ts";
import { vscode } from "./textmate/vscode.ts";

export { readNamed } from "./editor/colorscheme.ts";

const FORMATS: Readonly<Record<Exclude<FormatName, "data" | "nvim" | "vim">, Format>> = {
  ...{ base16, base24: base16, vscode, tmtheme, kitty, alacritty, ghostty, foot, wezterm, iterm2, xresources },
  "windows-terminal": windowsTerminal,
};

/** Each list is in the order of trying: a format with looser signs comes later. */
const PLISTS = [tmtheme, iterm2];
const LINES = [foot, ghostty, kitty, xresources];
const DATA = [base16, alacritty, wezterm, windowsTerminal, iterm2, vscode, tmtheme];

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

function detect(file: SourceFile, reading: Reading): unknown {
  const among = (formats: readonly Format[]): unknown =>
    formats.find((format) => format.matches(file))?.read(file, reading);
  if (isWeztermLua(file) && !(syntaxByName(file.path) && isRecord(file.data))) return wezterm.read(file, reading);
  if (/\.(?:vim|lua)$/i.test(file.path)) return readColorsFile(file, undefined, reading);
  if (file.isPlist) return among(PLISTS) ?? unknownFormat(file);
  if (isDataTheme(file.data)) return file.data;
  return among(DATA) ?? among(LINES) ?? (mayBeDataTheme(file.data) ? file.data : unknownFormat(file));
}

/** A file as a data theme, read in the format that the options name, or else in the one that its content shows. */
export function readFile(file: SourceFile, reading: Reading): unknown {
  const { format } = reading.options;
  if (format === "nvim" || format === "vim") return readColorsFile(file, format, reading);
  return format && format !== "data" ? FORMATS[format].read(file, reading) : detect(file, reading);
}
