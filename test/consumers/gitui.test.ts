import plist from "plist";
import { expect, it } from "vitest";
import { color } from "../../src/index.ts";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { read } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

// The colours of `Theme`, in GitUI's src/ui/style.rs.
const KEYS = `selected_tab command_fg selection_bg selection_fg cmdbar_bg disabled_fg diff_line_add diff_line_delete
  diff_file_added diff_file_removed diff_file_moved diff_file_modified commit_hash commit_time commit_author danger_fg
  push_gauge_bg push_gauge_fg tag_fg branch_fg block_title_focused`;
const faults = faultsAgainst(shape({ ...each(KEYS, COLOR), syntax: TEXT }));

/** The part of RON's grammar that a theme needs: line comments, and one struct of optional strings. */
function parseRon(text: string) {
  const code = text.replace(/^\/\/.*\n/gm, "");
  const field = /\s*(\w+)\s*:\s*Some\("([^"\\]*)"\)\s*,/g;
  if (!new RegExp(`^\\((?:${field.source})*\\s*\\)\\s*$`).test(code)) throw new Error("not a struct of RON");
  return Object.fromEntries([...code.matchAll(field)].map(([, key, value]) => [key, value]));
}

describeWith("bash", "the gitui port", (bash) => {
  /** The theme that the user's `gitui` would be told to read. */
  function themeIn(home: string) {
    const { stdout } = runIn(home, [bash, "-ic", "alias gitui"]);
    return parseRon(read(home, `.config/gitui/${/--theme ([^']+)/.exec(stdout)[1]}`));
  }
  const files = { ".bashrc": ["alias gitui='gitui --watcher'"], ".config/gitui/theme.ron": ["()"] };

  itDarkThenLight("sets every colour", "gitui", { files }, (theme, { home }) => {
    const colors = themeIn(home);
    expect(faults(colors)).toEqual([]);
    expect(colors.diff_line_add).toBe(theme.ui.added.hex);
    for (const fill of [colors.selection_bg, colors.cmdbar_bg])
      expect(color(fill).contrast(colors.command_fg)).toBeGreaterThan(3);
    const [{ settings }] = plist.parse(read(home, `.config/gitui/${colors.syntax}.tmTheme`)).settings;
    expect(settings.foreground).toBe(theme.ui.foreground.hex);
  });

  it("notices a value without Some, and a misspelt key", async () => {
    const broken = async (right, wrong) => themeIn((await followSteps("gitui", dusk, replacing(right, wrong))).home);
    await expect(broken(/Some\((".*")\)/, "$1")).rejects.toThrow("not a struct");
    expect(faults(await broken("tag_fg", "tags_fg")).join()).toContain("tags_fg");
  });
});
