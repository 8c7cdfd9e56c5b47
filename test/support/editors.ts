import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "./programs.ts";
import { folder, read } from "./project.ts";

export interface Editor {
  readonly path: string;
  readonly isNeovim: boolean;
  /** 900 for Vim 9.0, 12 for Neovim 0.12. */
  readonly version: number;
}

export const VIMS = ["vim", "current/vim"];
export const NEOVIMS = ["nvim", "trixie/nvim", "current/nvim"];

export function editorAt(path: string): Editor {
  const line = spawnSync(path, ["--version"], { encoding: "utf8" }).stdout;
  const [, major, minor] = /(\d+)\.(\d+)/.exec(line);
  return { path, isNeovim: line.startsWith("NVIM"), version: Number(major) * 100 + Number(minor) };
}

/** The same suite in each of these editors. */
export function describeEditors(ids: string[], title: string, suite: (editor: Editor) => void) {
  for (const id of ids) describeWith(id, `${title}, in ${id}`, (path) => suite(editorAt(path)));
}

const PRELUDE = `
set termguicolors t_Co=256
" How a group shows, with links followed. Terminal Vim takes its styles from cterm=.
function! Shown(name) abort
  let id = synIDtrans(hlID(a:name))
  let shown = {}
  for [key, what, mode] in [['fg', 'fg#', 'gui'], ['bg', 'bg#', 'gui'], ['sp', 'sp#', 'gui'], ['ctermfg', 'fg', 'cterm'], ['ctermbg', 'bg', 'cterm']]
    let value = tolower(synIDattr(id, what, mode))
    if value !=# '' && value !=# '-1' | let shown[key] = mode ==# 'gui' ? value : str2nr(value) | endif
  endfor
  for style in ['bold', 'italic', 'underline', 'undercurl', 'strikethrough', 'reverse']
    let what = style ==# 'strikethrough' && !has('nvim') ? 'strike' : style
    if synIDattr(id, what, has('nvim') ? 'gui' : 'cterm') ==# '1' | let shown[style] = v:true | endif
  endfor
  return shown
endfunction
function! AllShown(names) abort
  let all = {}
  for name in a:names | let all[name] = Shown(name) | endfor
  return all
endfunction
`;

/**
 * Runs Vim script in a clean editor, with `runtime` first on its runtimepath and `syntax on`. The script may call
 * Shown(name) and AllShown(names), and leaves its answer in g:result. `messages` is all that the editor said meanwhile.
 */
export function inEditor(editor: Editor, script: string, runtime: string | string[] = []) {
  const dir = folder({
    "script.vim": script,
    "probe.vim": `${PRELUDE}
      let &runtimepath = join(${JSON.stringify([runtime].flat())} + [&runtimepath], ',')
      syntax on
      let g:result = v:null
      try
        let s:messages = trim(execute('source script.vim'))
      catch
        let s:messages = v:exception
      endtry
      call writefile([json_encode({'result': g:result, 'messages': s:messages})], 'out.json')
      qall!`,
  });
  const flags = editor.isNeovim ? ["--clean", "--headless", "-n"] : ["-Nu", "NONE", "-i", "NONE", "-n", "-es"];
  const env = { ...process.env, HOME: dir };
  const { stderr } = spawnSync(editor.path, [...flags, "-S", "probe.vim"], {
    cwd: dir,
    env,
    input: "",
    timeout: 120_000,
  });
  if (!existsSync(join(dir, "out.json"))) throw new Error(`The editor gave no answer: ${stderr}`);
  return JSON.parse(read(dir, "out.json"));
}
