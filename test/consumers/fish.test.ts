import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { fish as port } from "../../transforms/targets/tools/index.ts";
import { emitText } from "../support/emit.ts";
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
