// Follows docs/tutorial.md as a reader does, down to a user's editor. `--update` redraws its pictures.
import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { describeWith } from "./support/programs.ts";
import { BIN, folder, REPOSITORY, read, writeFiles } from "./support/project.ts";

const STEPS = /^```(?<language>\w+)\n(?<text>[\s\S]*?)^```$|^!\[.*\]\((?<picture>.*)\)$/gm;

/** Arguments that make Neovim print a Vim expression and quit. */
const printing = (expression: string) => `-c 'lua io.write(vim.fn.eval([[${expression}]]))' -c quit`;

/** A home in which `themewright` is installed, and the reader's account on GitHub is a folder. */
function readersHome(programs: string[]) {
  const home = folder();
  writeFiles(home, {
    "bin/themewright": ["#!/bin/sh", `exec "${process.execPath}" "${BIN}" "$@"`],
    ".gitconfig": [
      "[user]\nname = Test\nemail = test@example.com",
      `[url "${home}/remote/"]\ninsteadOf = https://github.com/YOU/`,
    ],
  });
  chmodSync(join(home, "bin/themewright"), 0o755);
  const PATH = [join(home, "bin"), ...programs.map((path) => dirname(path)), process.env.PATH].join(":");
  const env = { HOME: home, PATH, GIT_ALLOW_PROTOCOL: "file", GIT_CONFIG_NOSYSTEM: "1" };
  const shell = (cwd: string, line: string) => spawnSync("sh", ["-c", line], { cwd, env, encoding: "utf8" });
  const succeed = (cwd: string, line: string) => {
    const { status, stdout, stderr } = shell(cwd, line);
    expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
  succeed(home, "git init --bare --initial-branch main remote/ember.nvim.git");
  return { home, shell, succeed };
}

/** The tutorial's diffs have no line numbers, so the lines before the change must stand once in the file. */
function applyDiff(dir: string, diff: string) {
  const [from, , ...lines] = diff.trimEnd().split("\n");
  const path = from.replace("--- a/", "");
  const without = (sign: string) => lines.flatMap((line) => (line[0] === sign ? [] : `\n${line.slice(1)}`)).join("");
  const parts = read(dir, path).split(without("+"));
  expect(parts, diff).toHaveLength(2);
  writeFiles(dir, { [path]: parts.join(without("-")) });
}

describeWith(["current/nvim", "git"], "the tutorial", (...programs) => {
  it("leads to a published plugin with two variants and four ports, and shows what the reader sees", async () => {
    const { home, shell, succeed } = readersHome(programs);
    // The first section installs Themewright, which test/package/install.test.ts covers.
    const page = read(REPOSITORY, "docs/tutorial.md").split("\n## 2. ")[1];
    let dir = home;
    for (const { groups } of page.matchAll(STEPS)) {
      const { language, text, picture } = groups;
      const [first, ...rest] = text?.split("\n") ?? [];
      if (picture) await expect(read(dir, "preview/picture.svg")).toMatchFileSnapshot(`../docs/${picture}`);
      else if (language === "diff") applyDiff(dir, text);
      else if (language === "console") expect(shell(dir, first.replace("$ ", "")).stdout).toBe(rest.join("\n"));
      else if (language === "lua") writeFiles(home, { [first.replace("-- ~/", "")]: text });
      else if (language === "ts") writeFiles(dir, { [first.replace("// ", "")]: text });
      else {
        for (const line of text.trimEnd().split("\n")) {
          if (line.startsWith("cd ")) dir = join(dir, line.slice(3));
          else if (line.startsWith("nvim "))
            expect(succeed(dir, `${line} --headless ${printing("colors_name")}`)).toBe("ember");
          else if (line !== "themewright dev") succeed(dir, line);
        }
      }
    }

    const installed = join(home, ".config/nvim/pack/themes/start/ember.nvim");
    succeed(installed, "themewright build --check --prune");
    expect(readdirSync(join(installed, "extras")).sort()).toEqual(["foot", "fzf", "kitty", "tmux"]);
    expect(readdirSync(join(installed, "extras/kitty")).sort()).toEqual(["ember-dark.conf", "ember-light.conf"]);

    const shown = (background: string, group: string, key: string) =>
      succeed(
        home,
        `nvim --headless -c "set termguicolors background=${background}" ${printing(`synIDattr(synIDtrans(hlID("${group}")), "${key}")`)}`,
      );
    expect(shown("dark", "Keyword", "fg")).toBe("#f5a05a");
    expect(shown("light", "Keyword", "bold")).toBe("1");
    expect(shown("light", "Normal", "bg")).toBe("#fbf4ea");
  });
});
