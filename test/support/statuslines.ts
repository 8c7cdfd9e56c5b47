import { identifier } from "../../src/core/theme/name.ts";
import { extend, resolve } from "../../src/index.ts";
import { findTarget } from "../../transforms/registry.ts";
import { emitText } from "./emit.ts";
import { folder } from "./project.ts";
import { THEMES } from "./terminals.ts";
import { dusk } from "./themes.ts";

/** The usual themes, whose names have hyphens, and one with a harder name and its own colours. */
export const STATUSLINE_THEMES = [
  ...THEMES,
  ["2.0-Own", extend(dusk, { name: "2.0-Own", statusline: { insert: "#00aa77", normal: { b: { bold: true } } } })],
] as const;

/** A plugin folder with a theme's file for a status line, where `convert` puts it. `change` breaks it. */
export async function pluginWith(target: string, theme, change = (text: string) => text) {
  const { path, transform } = findTarget(target);
  const { name } = resolve(theme);
  const file = path.replace("{name}", name).replace("{identifier}", identifier(name));
  return folder({ [file]: change(await emitText(theme, transform())) });
}

/** A section as `Look()` reports it. */
export const lookOf = ({ fg, bg, bold }) => `${fg} on ${bg}${bold ? " bold" : ""}`;

/** Vim script for `Look(group)`, which also insists on legible text in 256 colours. */
export const LOOK = `
function! Look(group) abort
  let shown = Shown(a:group)
  if get(shown, 'ctermfg', -1) == get(shown, 'ctermbg', -1) | return 'not legible in 256 colours' | endif
  return get(shown, 'fg', '') . ' on ' . get(shown, 'bg', '') . (has_key(shown, 'bold') ? ' bold' : '')
endfunction
`;
