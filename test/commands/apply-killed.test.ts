import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { applyIn, everythingIn, SMALL_PAIR } from "../support/apply.ts";
import { BIN, folder, REPOSITORY } from "../support/project.ts";

// A block behind a link, an item in a list, a key without markers, pasted text, and a config that is new.
const TO = "kitty,alacritty,btop,starship,helix";

function usersHome() {
  const home = folder({
    "dotfiles/kitty.conf": "font_size 9",
    ".config/kitty/other.conf": "",
    ".config/alacritty/alacritty.toml": ["[general]", 'import = ["keys.toml"]'],
    ".config/btop/btop.conf": ['color_theme = "Default"'],
    ".config/starship.toml": ['palette = "mine"'],
    ".local/state/other": "",
  });
  symlinkSync("../../dotfiles/kitty.conf", join(home, ".config/kitty/kitty.conf"));
  return home;
}

const command = (home: string, args: string[], env: object) =>
  spawnSync(process.execPath, ["-r", join(REPOSITORY, "test/support/each-write.cjs"), BIN, "apply", ...args], {
    env: { HOME: home, ...env },
    encoding: "utf8",
  });

function restore(home: string, state: string) {
  rmSync(home, { recursive: true });
  cpSync(state, home, { recursive: true, verbatimSymlinks: true });
}

describe("a kill before any one write", () => {
  it.each([
    ["the first apply", ["keel", "--to", TO, "--yes"], 40],
    ["another theme", ["keel-colorblind", "--to", TO], 20],
    ["a switch", ["--mode", "toggle"], 20],
    ["an undo", ["--undo"], 20],
  ])("of %s leaves a home in which apply and --undo both work", async (what, args, least) => {
    const [home, states] = [usersHome(), folder()];
    const original = everythingIn(home);
    if (what !== "the first apply") await applyIn(home, { themes: SMALL_PAIR, to: TO });
    expect(command(home, args, { STATES: states })).toMatchObject({ status: 0, stderr: "" });
    const steps = readdirSync(states);
    expect(steps.length).toBeGreaterThan(least);
    const distinct = new Map(steps.map((step) => [JSON.stringify(everythingIn(join(states, step))), step]));
    for (const step of distinct.values()) {
      for (const appliesAgain of [false, true]) {
        restore(home, join(states, step));
        if (appliesAgain) {
          expect(await applyIn(home, { themes: SMALL_PAIR, to: TO }), `step ${step}`).toMatchObject({ status: 0 });
          expect(await applyIn(home, { status: true }), `step ${step}`).toMatchObject({ status: 0 });
        }
        expect(await applyIn(home, { undo: true }), `step ${step}`).toMatchObject({ status: 0 });
        expect(everythingIn(home), `step ${step}`).toEqual(original);
      }
    }
  });

  it("is undone after a real SIGKILL too", () => {
    const home = usersHome();
    const original = everythingIn(home);
    expect(command(home, ["keel", "--to", TO, "--yes"], { KILL_AT: "36" }).signal).toBe("SIGKILL");
    expect(everythingIn(home)).not.toEqual(original);
    expect(command(home, ["--undo"], {}).status).toBe(0);
    expect(everythingIn(home)).toEqual(original);
  });
});
