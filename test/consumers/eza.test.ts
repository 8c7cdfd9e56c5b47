import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { painted } from "../support/screen.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

describeWith(["more-targets/eza", "git"], "eza", (eza, git) => {
  const names =
    "plain run.sh photo.png film.mp4 song.mp3 song.flac key.asc paper.pdf pack.zip old.tmp a.o Makefile a.rs";
  const dir = folder({
    "folder/a": "",
    large: "x".repeat(5000),
    ...Object.fromEntries(names.split(" ").map((name) => [name, ""])),
  });
  chmodSync(join(dir, "run.sh"), 0o4777);
  symlinkSync("plain", join(dir, "link"));
  symlinkSync("nowhere", join(dir, "broken"));
  runIn(dir, [git, "init", "-q"]);

  const columns = [
    "--long",
    "--header",
    "--group",
    "--links",
    "--inode",
    "--blocksize",
    "--octal-permissions",
    "--git",
  ];
  const listing = (home: string, env = {}) =>
    painted(runIn(home, [eza, "--color=always", ...columns, dir], env).stdout);
  const ownColors = (screen) => screen.colors.filter((color) => typeof color === "number");
  const files = { ".config/eza/theme.yml": ["date: { foreground: Red }"] };

  itDarkThenLight("paints every column in the theme's colours", "eza", { files }, ({ ui }, { home }) => {
    const screen = listing(home);
    expect(ownColors(screen)).toEqual([]);
    const shown = ["folder", "run.sh", "pack.zip", "nowhere", "link ->"].map((name) => screen.at(name).fg);
    expect(shown).toEqual([ui.blue, ui.green, ui.red, ui.error, ui.cyan].map(String));
  });

  it("is overruled by the variables that the steps name", async () => {
    const { home } = await followSteps("eza", dusk);
    for (const name of ["LS_COLORS", "EZA_COLORS", "EXA_COLORS"])
      expect(listing(home, { [name]: "di=31" }).at("folder").fg).toBe(1);
  });

  it("falls back to its own colours for a misspelt key", async () => {
    expect(ownColors(listing((await followSteps("eza", dusk, replacing("directory:", "folder:"))).home))).toEqual([4]);
  });
});
