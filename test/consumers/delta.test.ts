import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { tmtheme } from "../../transforms/targets/tools/index.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { painted } from "../support/screen.ts";
import { installed, KEEL, patched, runIn, THEMES } from "../support/tools.ts";

const DIFF = `diff --git a/one.js b/one.js
--- a/one.js
+++ b/one.js
@@ -70,2 +90,2 @@
-const gone = first + "text" + before;
+const gone = first + "text" + after;
 kept();
`;

for (const suite of ["tools-stable", "tools-current"]) {
  describeWith([`${suite}/delta`, `${suite}/bat`, "git"], `the delta port, in ${suite}/delta`, (delta, bat) => {
    function show(home: string, ...flags: string[]) {
      const { stdout, stderr } = runIn(home, [delta, "--paging=never", ...flags], {}, DIFF);
      return { complaints: stderr, ...painted(stdout) };
    }

    async function activated(theme, changes?) {
      const { home, line } = await installed("delta", theme, changes);
      runIn(home, ["sh", "-c", line]);
      return home;
    }

    it.each(THEMES)("paints a diff in $name, line numbers too", async (theme) => {
      const { complaints, at } = show(await activated(theme), "--line-numbers");
      const { ui } = theme;
      expect(complaints).toBe("");
      expect([at(/first.*before/).bg, at(/first.*after/).bg]).toEqual([
        ui.removedBackground.hex,
        ui.addedBackground.hex,
      ]);
      expect([at("one.js").fg, at(/70 *⋮/).fg, at(/90 *│const/).fg]).toEqual([
        ui.accent.hex,
        ui.removed.hex,
        ui.added.hex,
      ]);
      expect(at("after").bg).toMatch(/^#/);
      expect(at("after").bg).not.toBe(ui.addedBackground.hex);
    });

    const own = [
      "[include]",
      "\tpath = ~/work.gitconfig",
      "[delta]",
      "\tline-numbers = true",
      "\tdark = true",
      "\tplus-style = blue",
    ];
    itFollowsSteps("delta", { files: { ".gitconfig": own } }, ({ home, theme, isUsers }) => {
      const { complaints, at, text } = show(home);
      expect([complaints, at(/first.*after/).bg, text.includes("⋮")]).toEqual([
        "",
        theme.ui.addedBackground.hex,
        isUsers,
      ]);
    });

    it.each([DARK, LIGHT])(
      "keeps removed lines red and added ones green without COLORTERM, and in 256 colours: $name",
      async (theme) => {
        const washes = async (options) => {
          const { home } = await followSteps("delta", theme, { options });
          const { at } = painted(runIn(home, [delta, "--paging=never"], { COLORTERM: undefined }, DIFF).stdout);
          return [/first.*before/, "before", /first.*after/, "after"].map((text) => at(text).bg);
        };
        expect(await washes({})).toEqual([
          theme.ui.removedBackground.hex,
          expect.any(String),
          theme.ui.addedBackground.hex,
          expect.any(String),
        ]);
        expect(await washes({ trueColor: false })).toEqual(theme === DARK ? [52, 88, 22, 28] : [224, 217, 194, 157]);
      },
    );

    it("is given only options that it documents", async () => {
      const { text } = await installed("delta", KEEL);
      const help = painted(runIn(await activated(KEEL), [delta, "--help"]).stdout).text;
      const keys = [...text.matchAll(/^\t(\S+) =/gm)].map(([, key]) => key);
      expect(keys.length).toBeGreaterThan(25);
      expect([...keys, "plus-stile"].filter((key) => !new RegExp(`--${key}\\s`).test(help))).toEqual(["plus-stile"]);
    });

    it("colours the code with the theme's own tmtheme", async () => {
      const home = await activated(KEEL, { options: { syntaxTheme: true } });
      writeFiles(home, { [`.config/bat/themes/${KEEL.name}.tmTheme`]: await emitText(KEEL, tmtheme()) });
      runIn(home, [bat, "cache", "--build"]);
      const { complaints, at } = show(home);
      expect([complaints, at("text").fg]).toEqual(["", textStyle(KEEL, "@string").fg.hex]);
    });

    it("leaves a feature off until it is named", async () => {
      const home = await activated(KEEL, { options: { format: "feature" } });
      expect(show(home).colors).not.toContain(KEEL.ui.addedBackground.hex);
      expect(show(home, `--features=${KEEL.name}`).colors).toContain(KEEL.ui.addedBackground.hex);
    });

    it("takes overrides, patched into a user's config", () => {
      const config = ["[delta]", "side-by-side = true", "# THEME", "# END", "[core]", "pager = delta"];
      const { home } = patched(".gitconfig", config, 'delta({ overrides: { "zero-style.bg": "#123456" } })');
      const { complaints, at } = show(home);
      expect([complaints, at("kept").bg, at(/70 *│/).fg]).toEqual(["", "#123456", KEEL.ui.removed.hex]);
    });

    it("complains of a broken colour", async () => {
      const home = await activated(KEEL, { damage: (text) => text.replace('file-style = "#', "$&z") });
      expect(show(home).complaints).toMatch(/Invalid color/);
    });
  });
}
