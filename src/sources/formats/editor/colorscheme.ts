import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { tryColor } from "../../../core/color/color.ts";
import { fail, show } from "../../../core/support/errors/error.ts";
import { isInside, shownPath, userPath } from "../../../core/support/files/paths.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { ANSI_NAMES } from "../../../core/theme/definition.ts";
import { safeName } from "../../../core/theme/name.ts";
import type { Background } from "../../../core/theme/resolved.ts";
import { stemOf } from "../../data-theme.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { defined } from "../fields.ts";
import { listed, type Reading } from "../format.ts";
import { commentedMeta } from "../header.ts";
import { withNamedColors } from "../name-colors.ts";
import { groupsForBoth } from "./both-editors.ts";
import { changedGroups, groupsOf } from "./groups.ts";
import type { Editor } from "./run.ts";
import { type Script, type Shown, showColorscheme, tryToShow } from "./shown.ts";
import { statuslineOf } from "./statusline.ts";

/** Whether a text looks like Vim script or Lua that sets highlights. */
export function looksLikeScript(text: string): boolean {
  return /^[ \t]*(?:hi(?:ghlight)?!?[ \t]+\w|let[ \t]+(?:g:)?colors_name)|\bvim\.(?:api|cmd|g)\b/m.test(text);
}

const isLua = (text: string): boolean =>
  /^[ \t]*(?:local |require\b|vim\.|--)/m.test(text) && !/^[ \t]*(?:hi|let|lua)\b/m.test(text);

function pluginFolders({ options, base }: Reading): string[] {
  return [options.rtp ?? []].flat().map((given) => {
    const folder = userPath(given, base);
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
    return fail(`The plugin folder ${shownPath(folder)} does not exist.`);
  });
}

/** Whether a reading's background colour suits its `background`. Many colourschemes leave that as they find it. */
function suits({ loaded, background }: Shown, side: Background): boolean {
  return background === side && tryColor(loaded.get("Normal")?.bg)?.isDark !== (side === "light");
}

/** Whether the two readings are halves of a colourscheme, and not the same one under two settings. */
function areHalves(dark: Shown, light: Shown): boolean {
  if (!suits(dark, "dark") || !suits(light, "light")) return false;
  const own = (shown: Shown): string => JSON.stringify([...changedGroups(shown)].map(([name, { fg }]) => [name, fg]));
  const pages = [dark, light].map(({ loaded }) => loaded.get("Normal")?.bg);
  return pages[0] !== pages[1] || own(dark) !== own(light);
}

/** The half that is asked for, or else the only one, or else the dark one. */
function chosenHalf(editors: readonly Editor[], script: Script, reading: Reading): Shown {
  const asked = reading.options.background;
  const seconds = reading.options.timeout ?? LIMITS.editorSeconds;
  const dark = showColorscheme(editors, script, "dark", seconds);
  const light = tryToShow(dark.editor, script, "light", seconds) ?? dark;
  if (areHalves(dark, light)) return reading.halves() === "dark" ? dark : light;
  // Loaded on the other background, it would stand on that one's defaults.
  const only = suits(dark, "dark") ? dark : light;
  if (asked && only.background !== asked) reading.warn({ message: `${script.name} has no ${asked} half.` });
  return only;
}

function readColorscheme(editors: readonly Editor[], script: Script, reading: Reading): Data {
  const shown = chosenHalf(editors, script, reading);
  for (const message of shown.warnings) reading.warn({ message });
  if (shown.editor === "nvim" && editors.includes("vim") && shown.disputed.length > 0) {
    reading.note(
      `These colour names have Neovim's values, and with --format vim they get Vim's: ${listed(shown.disputed)}.`,
    );
  }
  const isForBoth = Boolean(shown.asksForNeovim?.length) && shown.editor === "nvim" && editors.includes("vim");
  for (const file of shown.files) if (script.rtp.some((folder) => isInside(file, folder))) reading.dependOn(file);
  const own =
    script.file ?? shown.files.find((file) => basename(dirname(file)) === "colors" && stemOf(file) === script.name);
  if (
    !script.file &&
    shown.editor === "nvim" &&
    shown.asksForNeovim?.length &&
    own?.endsWith(".vim") &&
    script.rtp.some((folder) => isInside(own, folder))
  ) {
    reading.note(
      `${script.name} may look different in Vim. To keep that too, import ${shownPath(own)} in place of its name.`,
    );
  }
  const { displayName: _name, ...meta } = own ? commentedMeta(reading.open(own).text) : {};
  const ansi = defined(Object.fromEntries(ANSI_NAMES.map((name, at) => [name, tryColor(shown.terminal[at])?.hex])));
  const name = safeName(script.name);
  const definition = {
    name,
    background: shown.background,
    meta: name === script.name ? meta : { displayName: script.name, ...meta },
    groups: isForBoth ? groupsForBoth(script, shown, reading) : groupsOf(shown, reading),
    terminal: Object.keys(ansi).length > 0 ? { ansi } : {},
    statusline: reading.options.group?.length ? {} : statuslineOf(shown, reading),
  };
  return withNamedColors(definition, "alone");
}

/** `nvim:NAME` or `vim:NAME`, as that editor shows it. This runs the colourscheme. */
export function readNamed(source: string, reading: Reading): Data {
  reading.beforeRunning(source);
  const [, editor, name] = /^(n?vim):([\p{L}\p{N}_][\p{L}\p{N}_.+-]*)$/u.exec(source) ?? [];
  if (!name) fail(`${show(source)} does not name a colourscheme.`, { hint: "Write it as nvim:habamax." });
  return readColorscheme([editor as Editor], { name, rtp: pluginFolders(reading) }, reading);
}

/** A colours file, as Neovim shows it, or Vim where that is asked for, needed or all there is. This runs the file. */
export function readColorsFile(file: SourceFile, editor: Editor | undefined, reading: Reading): Data {
  reading.beforeRunning(shownPath(file.path));
  const ending = /\.(vim|lua)$/i.exec(file.path)?.[1]?.toLowerCase() ?? (isLua(file.text) ? "lua" : "vim");
  if (ending === "lua" && editor === "vim")
    fail("Vim cannot run a colourscheme in Lua.", { hint: "Use --format nvim." });
  const able: Editor[] = ending === "lua" ? ["nvim"] : /^vim9script/m.test(file.text) ? ["vim"] : ["nvim", "vim"];
  const folder = dirname(file.path);
  const rtp = [...(basename(folder) === "colors" ? [dirname(folder)] : []), ...pluginFolders(reading)];
  // The editors cannot run UTF-16, nor always CRLF, and they tell Lua by the ending.
  const isRunnable = file.path.endsWith(`.${ending}`) && file.bytes.equals(Buffer.from(file.text));
  const copy = isRunnable ? {} : { copy: { ending, text: file.text } };
  return readColorscheme(editor ? [editor] : able, { name: stemOf(file.path), file: file.path, rtp, ...copy }, reading);
}
