import { describe, expect, it } from "vitest";
import { TARGETS } from "../../transforms/registry.ts";
import { notesOf, stepsOf } from "../../transforms/targets/steps.ts";
import { followSteps } from "../support/install.ts";
import { read, tree } from "../support/project.ts";
import { dawn, dusk } from "../support/themes.ts";

describe("every description", () => {
  it.each(TARGETS)("of $name is plain data, with steps that leave no placeholder but the name", (target) => {
    const { installation } = target;
    expect(JSON.parse(JSON.stringify(installation))).toEqual(installation);
    const steps = stepsOf(installation);
    expect(steps.length).toBeGreaterThan(0);
    expect(JSON.stringify([steps, notesOf(target)])).not.toMatch(/\{(?:file|folder|\w+File|program|theme)\}/);
  });
});

describe("the steps", () => {
  it("go by XDG_CONFIG_HOME, and by a program's own variable before it", async () => {
    const { home } = await followSteps("tmux", dusk);
    const env = { XDG_CONFIG_HOME: `${home}/xdg`, STARSHIP_CONFIG: `${home}/prompt.toml` };
    expect(await followSteps("kitty", dusk, { home, env })).toMatchObject({
      file: "xdg/kitty/themes/dusk-test.conf",
      configs: ["xdg/kitty/kitty.conf"],
    });
    expect((await followSteps("starship", dusk, { home, env })).configs).toEqual(["prompt.toml"]);
  });

  it.each([
    ["emacs", ".config/emacs/init.el", ".emacs.d"],
    ["emacs", ".emacs.d/init.el", ".config"],
    ["vim", ".config/vim/vimrc", "/.vim"],
    ["lua", ".config/nvim/init.vim", "init.lua"],
    ["alacritty", ".alacritty.toml", "alacritty/alacritty.toml"],
    ["delta", ".config/git/config", "/.gitconfig"],
  ])("of %s edit the user's %s, and make nothing that would hide it", async (target, config, hiding) => {
    const { home, configs } = await followSteps(target, dusk, { files: { [config]: "" } });
    expect(configs).toEqual([config]);
    expect(Object.keys(tree(home)).filter((path) => `/${path}`.includes(hiding))).toEqual([]);
  });

  it("replace a key that may stand only once", async () => {
    const config = ".config/helix/config.toml";
    const { home } = await followSteps("helix", dusk, { files: { [config]: ["[editor]", "mouse = false"] } });
    await followSteps("helix", dawn, { home });
    expect(read(home, config)).toBe('theme = "dawn-test"\n[editor]\nmouse = false\n');
  });
});
