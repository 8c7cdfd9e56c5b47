import { existsSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { tryColor } from "../../../core/color/color.ts";
import { fail, show } from "../../../core/support/errors/error.ts";
import { suggest } from "../../../core/support/errors/suggest.ts";
import { isInside, shownPath, userPath } from "../../../core/support/files/paths.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { ANSI_NAMES } from "../../../core/theme/definition.ts";
import { safeName } from "../../../core/theme/name.ts";
import { stemOf } from "../../data-theme.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { defined } from "../fields.ts";
import type { Reading } from "../format.ts";
import { commentedMeta } from "../header.ts";
import { withNamedColors } from "../name-colors.ts";
import { groupsOf } from "./groups.ts";
import { type Answer, EDITOR_NAMES, type Editor, type Failure, type Request, runEditor } from "./run.ts";

type Script = Omit<Request, "background">;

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

function explain({ error, throwpoint, known }: Failure, editor: Editor, { name, file }: Script): never {
  const subject = EDITOR_NAMES[editor];
  if (known && !known.includes(name)) {
    const nearest = suggest(name, known);
    const hint = nearest?.startsWith("Did") ? nearest : "Name its plugin's folder, which holds colors/, with --rtp.";
    fail(`${subject} finds no colourscheme ${show(name)}.`, { hint });
  }
  const cause = (error.replace(/^Vim(?:\(\w+\))?:/, "").split("\n")[0] as string).replace(/[:.]$/, "");
  const [, script, line] = /.*\bscript (.+?), line (\d+)$/.exec(throwpoint) ?? [];
  // The copy of a file is gone by now, but had the same lines.
  const origin = script && /\bcopy\.vim$/.test(script) ? file : script;
  const place = origin && existsSync(origin) ? { file: origin, line: Number(line) } : { file };
  const other =
    editor === "nvim" && /\bE4(?:18|23)\b/.test(cause)
      ? "If it is for Vim alone, use vim:NAME or --format vim."
      : undefined;
  const hint = /module '.*' not found|E117/.test(cause)
    ? "Add the folder of the plugin that it needs with --rtp."
    : other;
  return fail(`The colourscheme ${name} fails in ${subject}: ${cause}.`, { ...place, hint });
}

/** The answer of the first of these editors that is installed. */
function load(editors: readonly Editor[], request: Request, { options }: Reading): Answer {
  for (const editor of editors) {
    const answer = runEditor(editor, request, options.timeout ?? LIMITS.editorSeconds);
    if (answer) return "error" in answer ? explain(answer, editor, request) : answer;
  }
  const needed = editors.map((editor) => EDITOR_NAMES[editor]).join(" or ");
  return fail(
    `Reading the colourscheme ${request.name} needs ${needed}, but there is no ${editors.join(" or ")} on the PATH.`,
    {
      hint: "Install it, or use the file that `themewright import` writes on a machine that has it.",
    },
  );
}

/** Loads a colourscheme with the `background` that is asked for, or else with the one that suits it. */
function loadSuited(editors: readonly Editor[], script: Script, reading: Reading): Answer {
  const asked = reading.options.background;
  const answer = load(editors, { ...script, background: asked ?? "dark" }, reading);
  if (asked && answer.background !== asked) reading.warn({ message: `${script.name} has no ${asked} half.` });
  const isLightPage = tryColor(answer.loaded.colors.Normal?.[1])?.isDark === false;
  const isUnsuited = !asked && answer.background === "dark" && isLightPage;
  return isUnsuited ? load(editors, { ...script, background: "light" }, reading) : answer;
}

function readColorscheme(editors: readonly Editor[], script: Script, reading: Reading): Data {
  const answer = loadSuited(editors, script, reading);
  for (const file of answer.files) if (script.rtp.some((folder) => isInside(file, folder))) reading.dependOn(file);
  const own =
    script.file ?? answer.files.find((file) => basename(dirname(file)) === "colors" && stemOf(file) === script.name);
  const { displayName: _name, ...meta } = own ? commentedMeta(reading.open(own).text) : {};
  const ansi = defined(Object.fromEntries(ANSI_NAMES.map((name, at) => [name, tryColor(answer.terminal[at])?.hex])));
  const name = safeName(script.name);
  return withNamedColors({
    name,
    background: answer.background,
    meta: name === script.name ? meta : { displayName: script.name, ...meta },
    groups: groupsOf(answer, reading),
    terminal: Object.keys(ansi).length > 0 ? { ansi } : {},
  });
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
