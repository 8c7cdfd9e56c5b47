import { join } from "node:path";
import { expect, it } from "vitest";
import { itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { onScreen } from "../support/screen.ts";
import { glass } from "../support/themes.ts";
import { installed, KEEL, patched, runIn, THEMES } from "../support/tools.ts";

for (const id of ["fzf", "tools-stable/fzf", "tools-current/fzf"]) {
  describeWith([id, "tmux", "bash", "fish"], `the fzf port, in ${id}`, (fzf, _, bash, fish) => {
    /** The screen of a search, after a line of bash. */
    function search(home: string, line: string) {
      const script = `${line}; printf 'xapple\\nxapricot\\n' | ${fzf} --query x --header Fruit --preview 'echo shown'`;
      return onScreen({ command: `${bash} -c "$SCRIPT"`, home, env: { SCRIPT: script } }, ({ showing }) =>
        showing("apple", "apricot", "2/2", "shown"),
      );
    }

    it.each(THEMES)("paints a search in $name", async (theme) => {
      const { home, line } = await installed("fzf", theme);
      const { at } = await search(home, line);
      const { ui } = theme;
      expect(at("apple")).toMatchObject({ fg: ui.selectionText.hex, bg: ui.selection.hex });
      expect(at("apricot")).toEqual({
        fg: ui.foreground.hex,
        bg: theme.name === glass.name ? undefined : ui.background.hex,
      });
      expect([at("Fruit").fg, at("2/2").fg, at("shown").fg]).toEqual([ui.title.hex, ui.muted.hex, ui.foreground.hex]);
    });

    it.each(THEMES)("takes $name without a word from bash and from fish", async (theme) => {
      const { home, line } = await installed("fzf", theme);
      for (const shell of [bash, fish]) {
        const result = runIn(home, [shell, "-c", `${line}; echo "$FZF_DEFAULT_OPTS" | ${fzf} --exact --filter bg+`]);
        expect(result).toMatchObject({
          status: 0,
          stderr: "",
          stdout: expect.stringContaining(`bg+:${theme.ui.selection}`),
        });
      }
    });

    if (id !== "fzf") {
      it("reads the options file, whatever its comments hold", async () => {
        const { home, file } = await installed("fzf", THEMES[3], { options: { format: "options" } });
        const { at } = await search(home, `export FZF_DEFAULT_OPTS_FILE=${join(home, file)}`);
        expect(at("apple").bg).toBe(THEMES[3].ui.selection.hex);
      });
    }

    it("reads the older format, which leaves out the names that came later", async () => {
      const { home, line, text } = await installed("fzf", KEEL, { options: { format: "0.36" } });
      expect(text).not.toMatch(/label|separator|scrollbar|disabled|query/);
      expect((await search(home, line)).at("apple").bg).toBe(KEEL.ui.selection.hex);
    });

    it("takes overrides, patched into a user's profile beside their own options", async () => {
      const profile = ["export FZF_DEFAULT_OPTS='--prompt Mine'", "# THEME", "# END"];
      const { home } = patched(".profile", profile, 'fzf({ overrides: { prompt: "#123456" } })');
      expect((await search(home, "source .profile")).at("Mine").fg).toBe("#123456");
    });

    const files = { ".bashrc": ["export FZF_DEFAULT_OPTS='--prompt Mine --color=bg+:1'"] };
    itFollowsSteps("fzf", { files, version: id === "fzf" ? "0.38.0" : "0.60.3" }, async ({ home, theme, isUsers }) => {
      const { at, text } = await search(home, "source .bashrc");
      expect([at("apple").bg, text.includes("Mine")]).toEqual([theme.ui.selection.hex, isUsers]);
      expect(runIn(home, [fish, "-c", "echo $FZF_DEFAULT_OPTS"]).stdout).toContain(`bg+:${theme.ui.selection}`);
    });

    it("refuses a broken name", async () => {
      const { home, line } = await installed("fzf", KEEL, { damage: (text) => text.replace("=prompt", "=promt") });
      expect(runIn(home, [bash, "-c", `${line}; echo a | ${fzf} --filter a`]).stderr).toMatch(/invalid color/);
    });
  });
}
