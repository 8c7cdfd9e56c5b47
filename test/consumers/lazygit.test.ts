import { expect, it } from "vitest";
import { parse } from "yaml";
import { itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { onScreen } from "../support/screen.ts";
import { installed, KEEL, patched, pathWith, runIn, THEMES } from "../support/tools.ts";

const CONFIG = ".config/lazygit/config.yml";
const QUIET = ["disableStartupPopups: true", "update: { method: never }", "git: { autoFetch: false }"];

describeWith(["tools-current/lazygit", "tmux", "git"], "the lazygit port", (lazygit) => {
  /** The screen in a repository with one commit and two new files, after a line of shell. */
  function show(home: string, line: string, ...wanted: string[]) {
    writeFiles(home, { "repo/first.txt": "", "repo/second.txt": "" });
    const commit = "git -c user.name=Zq -c user.email=test@example.com commit -q --allow-empty -m Start";
    const command = `cd repo; git init -q; ${commit}; ${line}; lazygit`;
    return onScreen({ command, home, env: pathWith(lazygit) }, ({ showing }) => showing(...wanted));
  }

  async function activated(theme, changes?) {
    const { home, line } = await installed("lazygit", theme, changes);
    writeFiles(home, { [CONFIG]: QUIET });
    return [home, line] as const;
  }

  it.each(THEMES)("paints its panels in $name", async (theme) => {
    const { at } = await show(...(await activated(theme)), "?? second.txt", "Zq", "Stage:");
    const { accent, removed, magenta } = theme.ui;
    expect(["Files", "Stage:", "?? second", "Zq"].map((text) => at(text).fg)).toEqual(
      [accent, accent, removed, magenta].map(String),
    );
  });

  const files = { [CONFIG]: [...QUIET, "gui:", "  border: double", "  theme: { optionsTextColor: [red] }"] };
  itFollowsSteps("lazygit", { files }, async ({ home, theme, isUsers }) => {
    // A new user is greeted by a popup, whose keys are in the same colour.
    const { at, text } = await show(home, ". ~/.bashrc", "Files", /Stage:|Confirm:/);
    expect([at(/Stage:|Confirm:/).fg, text.includes("╔")]).toEqual([theme.ui.accent.hex, isUsers]);
  });

  it("is given exactly the theme keys that it has", async () => {
    const { home, text } = await installed("lazygit", KEEL);
    const keysOf = (yaml: string) => Object.keys(parse(yaml).gui.theme).sort();
    expect(keysOf(text)).toEqual(keysOf(runIn(home, [lazygit, "--config"]).stdout));
  });

  it("takes overrides, patched into a user's own gui section", async () => {
    const config = [...QUIET, "gui:", "  border: double", "  # THEME", "  # END"];
    const { home } = patched(CONFIG, config, 'lazygit({ part: "gui", overrides: { activeBorderColor: "#123456" } })');
    const { at } = await show(home, "true", "second.txt");
    expect(at(/╔.*Files/).fg).toBe("#123456");
  });

  it("refuses a broken file", async () => {
    const started = await activated(KEEL, { damage: (text) => text.replace('"]', '"') });
    expect((await show(...started, "yaml")).text).toMatch(/failed to parse YAML/);
  });
});
