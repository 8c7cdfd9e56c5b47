import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { fish as port } from "../../transforms/targets/tools/index.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder, writeFiles } from "../support/project.ts";
import { onScreen, painted } from "../support/screen.ts";
import { installed, KEEL, patched, runIn, THEMES } from "../support/tools.ts";

const CONFIG = ".config/fish/config.fish";

for (const id of ["fish", "tools-current/fish"]) {
  describeWith([id, "tmux"], `the fish port, in ${id}`, (fish) => {
    /** Has fish print the name of each colour variable in that colour. */
    function load(home: string) {
      const script =
        "for name in (set -n | string match 'fish_*color_*'); set_color $$name; echo $name=; set_color normal; end";
      const { stdout, stderr } = runIn(home, [fish, "-c", script]);
      return { complaints: stderr, at: (name: string) => painted(stdout).at(`${name}=`) };
    }

    async function activated(theme, changes?) {
      const { home, line } = await installed("fish", theme, changes);
      writeFiles(home, { [CONFIG]: [line] });
      return home;
    }

    it.each(THEMES)("loads $name without a word, as a script and as a theme file", async (theme) => {
      const asThemeFile = folder({
        [`.config/fish/themes/${theme.name}.theme`]: await emitText(theme, port({ format: "theme" })),
        [CONFIG]: [`fish_config theme choose ${theme.name}`],
      });
      for (const { complaints, at } of [await activated(theme), asThemeFile].map(load)) {
        expect(complaints).toBe("");
        expect(at("fish_color_quote").fg).toBe(textStyle(theme, "@string").fg.hex);
        expect(at("fish_color_selection")).toEqual({ fg: theme.ui.selectionText.hex, bg: theme.ui.selection.hex });
      }
    });

    it("colours a command line as Neovim colours code", async () => {
      const home = await activated(KEEL);
      // With this folder there, fish does not start to read every manual page for completions.
      writeFiles(home, {
        ".local/share/fish/generated_completions/.keep": "",
        ".cache/fish/generated_completions/.keep": "",
      });
      const fg = (capture: string) => textStyle(KEEL, capture).fg.hex;
      await onScreen({ command: fish, home }, async ({ press, showing }) => {
        await showing(/[#>] /);
        press("if echo 'quoted' # remark");
        const seen = async () => ["if echo", "echo", "quoted", "remark"].map((await showing("remark")).at);
        await expect
          .poll(seen, { timeout: 60_000 })
          .toMatchObject(["@keyword", "@function.call", "@string", "@comment"].map((capture) => ({ fg: fg(capture) })));
      });
    });

    itFollowsSteps(
      "fish",
      { files: { [CONFIG]: ["set -g fish_color_quote red", "set -g fish_color_mine 123456"] } },
      ({ home, theme, isUsers }) => {
        const { complaints, at } = load(home);
        expect([complaints, at("fish_color_quote").fg]).toEqual(["", textStyle(theme, "@string").fg.hex]);
        if (isUsers) expect(at("fish_color_mine").fg).toBe("#123456");
      },
    );

    it("follows the terminal's background with a pair, as a script and as a theme file, or else stays dark", async () => {
      const asThemeFile = folder({
        ".config/fish/themes/keel.theme": await emitText(PAIR, port({ format: "theme" })),
        [CONFIG]: ["fish_config theme choose keel"],
      });
      for (const home of [(await followSteps("fish", PAIR)).home, asThemeFile]) {
        writeFiles(home, {
          ".local/share/fish/generated_completions/.keep": "",
          ".cache/fish/generated_completions/.keep": "",
        });
        for (const theme of [DARK, LIGHT]) {
          // The test's screen answers fish's question for its background.
          const command = `printf '\\033]11;${theme.ui.background}\\007'; ${fish}`;
          await onScreen({ command, home }, async ({ press, showing }) => {
            await showing(/[#>] /);
            press("echo 'quoted'");
            const wanted = textStyle(id === "fish" ? DARK : theme, "@string").fg.hex;
            await expect.poll(async () => (await showing("quoted")).at("quoted").fg, { timeout: 60_000 }).toBe(wanted);
          });
        }
      }
    });

    it("takes overrides, patched into a user's config", () => {
      const call = 'fish({ overrides: { "fish_pager_color_background.background": "#123456" } })';
      const { home } = patched(
        CONFIG,
        ["if true", "    # THEME", "    # END", "end", "set -g fish_color_cwd 654321"],
        call,
      );
      const { complaints, at } = load(home);
      expect(complaints).toBe("");
      expect([at("fish_pager_color_background"), at("fish_color_cwd")]).toEqual([{ bg: "#123456" }, { fg: "#654321" }]);
    });

    it("complains of a broken colour", async () => {
      const home = await activated(KEEL, { damage: (text) => text.replace("fish_color_error ", "$&z") });
      expect(load(home).complaints).toMatch(/Unknown color/);
    });
  });
}
