import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { APPS, describeWith } from "../support/programs.ts";
import { read } from "../support/project.ts";
import { runIn } from "../support/tools.ts";

const VIMRC = { ".vim/vimrc": ["set tabstop=3", "colorscheme desert", "let g:lightline = { 'mine': 1 }"] };
const INIT = { ".config/nvim/init.lua": ["vim.o.tabstop = 3", 'vim.cmd("colorscheme desert")'] };
const [AIRLINE, LUALINE] = ["terminals/root/usr/share/vim-airline", "current/root/usr/share/nvim-lualine"];
/** After an error in its config, Vim waits for this key. */
const ENTER = "\r".repeat(9);
const fillOf = (group: string) => `synIDattr(synIDtrans(hlID('${group}')), 'bg#', 'gui')`;

/** Starts an editor on the config that it finds by itself. Gives an expression's value, the user's own setting and any error. */
function ask(command: string[], home: string, expression: string, ...first: string[]) {
  const answer = `call writefile([json_encode([${expression}, &tabstop, v:errmsg])], 'out.json')`;
  runIn(
    home,
    [...command, "-n", "-i", "NONE", ...[...first, answer, "qall!"].flatMap((line) => ["-c", line])],
    {},
    ENTER,
  );
  return JSON.parse(read(home, "out.json"));
}

const withPlugin = (path: string) => ["--cmd", `set runtimepath+=${join(APPS, path)}`];

describeWith(["vim", AIRLINE], "In Vim,", (vim) => {
  const start = [vim, "--not-a-term", "--cmd", "set nomore"];

  describe("the colourscheme", () => {
    itFollowsSteps("vim", { files: VIMRC }, ({ home, theme, isUsers }) => {
      expect(ask(start, home, fillOf("Normal"))).toEqual([theme.ui.background.hex, isUsers ? 3 : 8, ""]);
    });

    it("complains of a broken file", async () => {
      const { home } = await followSteps("vim", DARK, { damage: (text) => text.replace("guifg=#", "guifg=#z") });
      expect(ask(start, home, "0")[2]).toContain("E254");
    });
  });

  describe("airline", () => {
    itFollowsSteps("airline", { files: VIMRC }, ({ home, theme }) => {
      const [fill] = ask(
        [...start, ...withPlugin(AIRLINE)],
        home,
        fillOf("airline_a"),
        "doautocmd VimEnter",
        "call airline#highlighter#highlight(['normal'])",
      );
      expect(fill).toBe(theme.statusline.normal.a.bg.hex);
    });
  });

  describe("lightline's palette", () => {
    itFollowsSteps("lightline", { files: VIMRC }, ({ home, theme, isUsers }) => {
      const fill = "g:lightline#colorscheme#{g:lightline.colorscheme}#palette.normal.left[0][1]";
      expect(ask(start, home, `[${fill}, has_key(g:lightline, 'mine')]`)[0]).toEqual([
        theme.statusline.normal.a.bg.hex,
        Number(isUsers),
      ]);
    });
  });
});

describeWith(["current/nvim", LUALINE], "In Neovim,", (nvim) => {
  const start = [nvim, "--headless"];

  describe("the colourscheme", () => {
    itFollowsSteps("lua", { files: INIT }, ({ home, theme, isUsers }) => {
      expect(ask(start, home, fillOf("Normal"))).toEqual([theme.ui.background.hex, isUsers ? 3 : 8, ""]);
    });

    it("of a pair follows the background, from an init.vim too", async () => {
      const { home } = await followSteps("lua", PAIR, {
        files: { ".config/nvim/init.vim": ["set tabstop=3 background=light"] },
      });
      expect(ask(start, home, fillOf("Normal"))).toEqual([LIGHT.ui.background.hex, 3, ""]);
    });

    it("complains of a broken file", async () => {
      const { home } = await followSteps("lua", DARK, { damage: (text) => `${text}end` });
      expect(ask(start, home, "0")[2]).toMatch(/E5\d+/);
    });
  });

  describe("lualine", () => {
    itFollowsSteps("lualine", { files: INIT }, ({ home, theme }) => {
      const [fill] = ask([...start, ...withPlugin(LUALINE)], home, fillOf("lualine_a_normal"));
      expect(fill).toBe(theme.statusline.normal.a.bg.hex);
    });
  });
});
