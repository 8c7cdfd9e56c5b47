// Vim's real screen, in tmux, under each kind of TERM.
import { beforeAll, describe, expect, it } from "vitest";
import {
  airline,
  family,
  lightline,
  neovimPlugin,
  resolve,
  toVimscript,
  vimColorscheme,
  vimCompatible,
} from "../../src/index.ts";
import dark from "../../themes/keel/dark.ts";
import light from "../../themes/keel/light.ts";
import { editorAt, inEditor, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { describeWith } from "../support/programs.ts";
import { folder, writeFiles } from "../support/project.ts";
import { type Look, onScreen } from "../support/screen.ts";

const keel = family("keel", [dark, light]);

const OUTPUTS = {
  "vimColorscheme()": async () => ({ "colors/keel.vim": await emit(keel, vimColorscheme()) }),
  "neovimPlugin()": () => emit(keel, neovimPlugin()),
  "vimCompatible()": async () => {
    const [inDark, inLight] = await Promise.all(
      [dark, light].map((theme) => emit(theme, toVimscript(), vimCompatible({ fewColors: true }))),
    );
    const start = ["hi clear", "let g:colors_name = 'keel'", "if &background ==# 'dark'"];
    return { "colors/keel.vim": [...start, ...inDark, "else", ...inLight, "endif"] };
  },
};

/** A user's own vimrc. It does not set 'background', which Vim takes from the terminal. */
const VIMRC = String.raw`
set nocompatible encoding=utf-8 noswapfile viminfo= laststatus=2 hlsearch shortmess+=Ic
if !empty($COLORS) | let &t_Co = $COLORS | endif
if !empty($TRUE_COLOR)
  let [&t_8f, &t_8b] = ["\e[38;2;%lu;%lu;%lum", "\e[48;2;%lu;%lu;%lum"]
  set termguicolors
endif
syntax on
colorscheme keel
`;

/** Two windows in diff mode over one with a comment, a misspelt word, a match and the cursor line. */
const SCENE = `
call setline(1, ['same', 'changed 123', 'same too', 'gone', 'last'])
setlocal statusline=inactive | diffthis
vnew
call setline(1, ['same', 'changed new', 'same too', 'last', 'added'])
setlocal statusline=inactive | diffthis
botright new
call setline(1, ['plain "quoted" found', '# remark', 'speling', 'marked', 'chosen', 'here'])
syntax spell toplevel
syntax match Comment /#.*/
syntax match String /".*"/
syntax match DiagnosticUnderlineError /marked/
let @/ = 'found'
setlocal statusline=current cursorline spell spellcapcheck=
normal! G
nnoremap Q 5G0ve
xnoremap K <Esc>1G:call append(1, ['', '', '', '']) <Bar> 2<CR>i<C-R>=complete(1, ['first', 'second'])[1:0]<CR>
nnoremap Z :colorscheme keel <Bar> redraw <Bar> echo 'again' g:colors_name &background<CR>
autocmd VimEnter * redraw | echo 'ready' get(g:, 'colors_name', 'none') &background
`;

interface Terminal {
  readonly TERM: string;
  readonly colors: number;
  readonly hasItalics: boolean;
  readonly theme?: typeof dark;
}

const TERMINALS: Terminal[] = [
  { TERM: "xterm-256color", colors: 256, hasItalics: true },
  { TERM: "tmux-256color", colors: 256, hasItalics: true },
  { TERM: "screen-256color", colors: 256, hasItalics: false },
  { TERM: "xterm", colors: 8, hasItalics: true },
  { TERM: "linux", colors: 8, hasItalics: false },
  { TERM: "xterm", colors: 16, hasItalics: true },
  { TERM: "xterm", colors: 8, hasItalics: true, theme: light },
];

/** Each thing on the screen, by the word that stands in it. */
async function looksIn(vim: string, home: string, { TERM, colors, theme = dark }: Terminal, trueColor: boolean) {
  const env = {
    COLORS: colors === 16 ? "16" : "",
    TRUE_COLOR: trueColor ? "1" : "",
    COLORFGBG: theme === dark ? "15;0" : "0;15",
    COLORTERM: "",
  };
  const command = `TERM=${TERM} ${vim} -S scene.vim`;
  return onScreen({ command, home, env, columns: 70, rows: 24, record: true }, async (screen) => {
    const first = await screen.showing(/ready \w+ (dark|light)/);
    // A colourscheme that loads in a running Vim sends Normal's colours at once.
    screen.press("Z");
    const again = await screen.showing(/again \w+ (dark|light)/);
    screen.press("Q");
    const selection = (await screen.showing("-- VISUAL")).at("chosen");
    screen.press("K");
    const menu = await screen.showing("second");
    const words = "plain quoted found remark speling marked here current inactive changed new added ---".split(" ");
    const looks: Record<string, Look> = Object.fromEntries(words.map((word) => [word, first.at(word)]));
    expect(words.map((word) => again.at(word))).toEqual(Object.values(looks));
    return {
      states: [first, again].map(({ text }) => /(?:ready|again) (\w+ \w+)/.exec(text)[1]),
      looks: { ...looks, selection, menu: menu.at("second"), item: menu.at(/(?<=first[\s\S]*)first/) },
      colors: [...first.colors, ...menu.colors],
      written: await screen.written("second"),
    };
  });
}

/** A colour beyond the eighth in the code for the first eight, or the cursor's colour in place of a curl. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are what it reads.
const WRONG_CODES = /\x1b\[[34](?:\d{2,}|8)m|\x1b\]12;[^?]/g;

/** What a reader must tell apart, by the words in them. */
const APART = [
  ["plain", "selection", "found", "here", "menu"],
  ["plain", "selection", "found", "changed", "new", "added", "---"],
  ["plain", "current", "inactive"],
  ["menu", "item"],
];

for (const id of VIMS) {
  describeWith([id, "tmux"], `Keel on the screen of ${id}`, (vim) => {
    describe.each(Object.keys(OUTPUTS))("from %s", (output) => {
      let home: string;
      beforeAll(async () => {
        home = folder({ ".vimrc": VIMRC, "scene.vim": SCENE });
        writeFiles(`${home}/.vim`, await OUTPUTS[output]());
      });

      const cases = TERMINALS.flatMap((terminal) => [false, true].map((trueColor) => ({ ...terminal, trueColor })));
      it.each(cases)("is right under $TERM with $colors colours, termguicolors $trueColor (%#)", async (terminal) => {
        const { states, looks, colors, written } = await looksIn(vim, home, terminal, terminal.trueColor);
        const { background, groups } = resolve(terminal.theme ?? dark);
        expect(states).toEqual([`keel ${background}`, `keel ${background}`]);

        expect([looks.speling.underline, looks.marked.underline, looks.plain.underline]).toEqual([
          true,
          true,
          undefined,
        ]);
        expect([looks.remark.italic ?? false, looks.remark.reverse]).toEqual([terminal.hasItalics, undefined]);
        expect(written.match(WRONG_CODES)).toBeNull();

        const fill = ({ bg, underline }: Look) => `${bg}${underline ? " underlined" : ""}`;
        for (const words of APART) {
          const fills = words.map((word) => fill(looks[word]));
          expect(new Set(fills).size, `${words} are ${fills}`).toBe(words.length);
        }
        for (const [word, { fg, bg }] of Object.entries(looks)) expect(fg, word).not.toBe(bg);
        expect(new Set([looks.plain.fg, looks.quoted.fg, looks.remark.fg]).size).toBe(3);

        if (terminal.trueColor) {
          const { Normal, Comment, Visual, CursorLine } = groups;
          expect([looks.plain, looks.remark.fg, looks.selection, looks.here]).toEqual([
            { fg: Normal.fg.hex, bg: Normal.bg.hex },
            Comment.fg.hex,
            { fg: Normal.fg.hex, bg: Visual.bg.hex },
            { fg: Normal.fg.hex, bg: CursorLine.bg.hex },
          ]);
        } else expect(colors.filter((index) => !(Number(index) < terminal.colors))).toEqual([]);
      });
    });
  });
}

describeWith(["vim", "tmux", "terminals/root/usr/share/vim-airline"], "Status lines in 8 colours", (vim, _, plugin) => {
  it("airline tells the mode, the current window and the others apart", async () => {
    const home = folder({
      ".vimrc": `${VIMRC}set runtimepath+=${plugin}\nset noshowmode\nlet g:airline_theme = 'keel_dark'`,
      ".vim/colors/keel.vim": await emit(keel, vimColorscheme()),
      ".vim/autoload/airline/themes/keel_dark.vim": await emit(dark, airline()),
    });
    await onScreen({ command: `TERM=linux ${vim} -o current other`, home, record: true }, async (screen) => {
      const normal = await screen.showing("NORMAL", "current", "other");
      screen.press("i");
      const looks = [...["NORMAL", "current", "other"].map(normal.at), (await screen.showing("INSERT ")).at("INSERT")];
      expect(new Set(looks.map(({ bg }) => bg)).size, JSON.stringify(looks)).toBe(4);
      for (const { fg, bg } of looks) expect([fg === bg, bg]).toEqual([false, expect.toSatisfy((index) => index < 8)]);
      expect((await screen.written("INSERT")).match(WRONG_CODES)).toBeNull();
    });
  });

  it("lightline's palette holds basic colours, and tells the same apart", async () => {
    const script = ["set t_Co=8", ...(await emit(dark, lightline())), "let g:result = s:palette_keel_dark"];
    const { normal, insert, inactive, ...rest } = inEditor(editorAt(vim), script.join("\n")).result;
    const fills = [normal.left[0], normal.middle[0], inactive.middle[0], insert.left[0]].map((entry) => entry[3]);
    expect(new Set(fills).size, `${fills}`).toBe(4);
    const entries = [normal, insert, inactive, ...Object.values(rest)].flatMap(Object.values).flat();
    expect(entries.filter(([, , fg, bg]) => fg > 7 || bg > 7 || fg === bg)).toEqual([]);
  });
});
