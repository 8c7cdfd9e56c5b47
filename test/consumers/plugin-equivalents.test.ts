import { expect, it } from "vitest";
import { extend, family, standard } from "../../src/index.ts";
import { editorAt, inEditor } from "../support/editors.ts";
import { pluginOf, STATE } from "../support/plugins.ts";
import { describeWith } from "../support/programs.ts";
import { REPOSITORY, read } from "../support/project.ts";

/** For each row of the table in docs/coming-from.md, in order: what has to be among the changes on the screen. */
// biome-ignore format: one list
const EXPECTED = [
  /\+ErrorMsg .*#ff5555/, /\+Normal .*guibg=#000000/, /\+.*terminal_color_9', '#d16983/, /\+Statement /, /\+Title .*guibg=#334455/,
  /\+Title .*gui=italic/, /\+Title .*guifg=#e07080/, /\+Normal +xxx ctermfg=\d+ guifg=\S+$/m, /\+NormalFloat +xxx ctermfg=\d+ guifg=\S+$/m,
  /\+FloatBorder .*guifg=(\S+) guibg=\1/, /-\['terminal_color_0'/, /\+NormalNC .*guibg/, /\+NormalNC .*guibg=#091118/,
  /\+Conditional .*gui=italic/, /-Title .*gui=bold/, /\+DiagnosticUnderlineError .*gui=underline/,
  /\+DiagnosticVirtualTextError xxx ctermfg=\d+ guifg=\S+$/m, /\+LspInlayHint +xxx ctermfg=\d+ guifg=\S+$/m, /\+Visual .*gui=reverse/,
  /\+String /, /-TelescopeBorder/, /\+LeapLabel/, /-TelescopeBorder/, /-TelescopeBorder/, /\+Normal .*guibg=#202838/,
  /\+Normal .*guibg=#f7f4ec/, /\+Mine .*#e07080/,
];

describeWith("current/nvim", "What users of Nightfox and Catppuccin write", (nvim) => {
  it("has an equivalent in the docs that changes what it says, without a message", async () => {
    const section = read(REPOSITORY, "docs/coming-from.md").split("## What users of")[1].split("\n## ")[0];
    const calls = [...section.matchAll(/\| `([^`]*harbor[^`]*)` \|$/gm)].map(([, code]) => code);
    const variants = Object.entries({
      dark: ["#0f1c28", "#d5e0ea"],
      storm: ["#202838", "#d5e0ea"],
      light: ["#f7f4ec", "#2b3440"],
    }).map(([name, [bg, fg]]) => extend(standard, { name: `harbor-${name}`, palette: { bg, fg, red: "#e07080" } }));
    const rounds = calls.map(
      (code) => `lua require("harbor").setup()
        colorscheme default
        set background=dark
        colorscheme harbor
        let s:before = State()
        lua local harbor = require("harbor"); ${code}
        call add(g:result, [s:before, State()])`,
    );
    const dir = await pluginOf(family("harbor", variants), { dark: "dark" });
    const { result, messages } = inEditor(editorAt(nvim), `${STATE}\nlet g:result = []\n${rounds.join("\n")}`, dir);
    expect([messages, calls.length]).toEqual(["", EXPECTED.length]);
    const missing = calls.filter((_, row) => {
      const [before, after] = result[row].map((lines) => new Set(lines));
      const only = (sign, one, other) => [...one].filter((line) => !other.has(line)).map((line) => sign + line);
      return !EXPECTED[row].test([...only("-", before, after), ...only("+", after, before)].join("\n"));
    });
    expect(missing).toEqual([]);
  });
});
