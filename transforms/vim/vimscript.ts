import { type Highlight, isEmpty, isNormal, type Looks } from "./highlights.ts";
import { FEW_COLORS } from "./terminals.ts";

/** Neovim gives these a `blend`, which `blend=NONE` would clear but Vim would reject. */
export const BLENDED_BY_DEFAULT = /^(?:FloatShadow|FloatShadowThrough|PmenuSel)$/i;

/** `:highlight` takes any start of these words for the word itself, though only in lower case. */
const KEYWORDS = ["default", "clear", "link"];

/** A group's name as `:highlight` takes it. */
export const writtenName = (name: string): string =>
  name.length <= 7 && KEYWORDS.some((word) => word.startsWith(name)) ? name.toUpperCase() : name;

const listed = (styles: readonly string[]): string => (styles.length > 0 ? styles.join() : "NONE");

/** Every key is written, since `:highlight` merges with whatever the group has, and a colourscheme must replace it. */
export function settings(looks: Looks): string {
  const { fg = "NONE", bg = "NONE", sp = "NONE", gui, ctermfg = "NONE", ctermbg = "NONE", cterm } = looks;
  // join() makes one flat string, which is quick to copy into each of the lines that share it.
  // biome-ignore format: one line of text
  return [
    "guifg=", fg, " guibg=", bg, " guisp=", sp, " gui=", listed(gui),
    " ctermfg=", ctermfg, " ctermbg=", ctermbg, " cterm=", listed(cterm),
  ].join("");
}

/** The link to NONE drops the editor's default link. Only right after `clear` does it also keep a plugin's away. */
export function clearCommands(name: string, command: string): string[] {
  return [`${command} clear ${name}`, `${command}! link ${name} NONE`];
}

/** The command that links a group. */
export function linkCommand({ name, default: isDefault, link }: Omit<Highlight, "looks">, command: string): string {
  return `${command}${isDefault ? " default" : "!"} link ${writtenName(name)} ${link}`;
}

/** The commands that give a group exactly this highlight. `neovimOnly` ones may say `blend=NONE`. */
export function highlightCommands(highlight: Highlight, command: "hi" | "highlight", neovimOnly = false): string[] {
  const { looks } = highlight;
  if (!looks) return [linkCommand(highlight, command)];
  const name = writtenName(highlight.name);
  const blend = looks.blend !== undefined || neovimOnly ? ` blend=${looks.blend ?? "NONE"}` : "";
  if (highlight.default) return [`${command} default ${name} ${settings(looks)}${blend}`];
  if (isEmpty(looks) && !isNormal(name)) return clearCommands(name, command);
  if (isNormal(name) && !neovimOnly && Math.max(looks.ctermfg ?? 0, looks.ctermbg ?? 0) >= 16) {
    // With fewer colours, Vim takes a high ctermbg of Normal for a light one, and changes 'background' to suit.
    const { ctermfg = "NONE", ctermbg = "NONE" } = looks;
    return [
      `${command} ${name} ${settings({ ...looks, ctermfg: undefined, ctermbg: undefined })}${blend}`,
      `if !(${FEW_COLORS})`,
      `  ${command} ${name} ctermfg=${ctermfg} ctermbg=${ctermbg}`,
      "endif",
    ];
  }
  const line = `${command} ${name} ${settings(looks)}${blend}`;
  return !blend && BLENDED_BY_DEFAULT.test(name) ? [`${command} clear ${name}`, line] : [line];
}

/** Lines moved in by one level. */
export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
