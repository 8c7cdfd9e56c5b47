import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { quote } from "../../transforms/text/quote.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, folder, themewright } from "../support/project.ts";

const dir = folder({
  "base.yaml": [
    'palette: { sea: "#101820", foam: { pale: "#d0d8e0" }, "bell\\u0007": "#123456" }',
    "groups:",
    "  Normal: { fg: foam.pale, bg: sea }",
    '  Comment: { fg: "#8899aa" }',
    "modules:",
    '  tree: { TreeFile: { link: "@comment" } }',
    '  unused: { Spare: { fg: "#ffffff" } }',
  ],
  "top.yaml": [
    "extends: base.yaml",
    "options: { modules: { unused: false } }",
    "groups:",
    "  Comment: { inherit: Comment, italic: true, sp: foam.pale }",
  ],
});
const inspect = (...args: string[]) => themewright(dir, ["inspect", "top.yaml", ...args]);

describe("themewright inspect", () => {
  it("lists a theme's colours as plain text in a pipe", () => {
    const { status, stdout } = inspect();
    expect(status).toBe(0);
    for (const line of ["top: dark, 3 groups", "  #d0d8e0 foam.pale", "  #101820 background"]) {
      expect(stdout.split("\n")).toContain(line);
    }
    expect(stdout).toMatch(/Normal +#d0d8e0 on #101820/);
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
  });

  it("gives a group's final values, its link chain and each layer that defined it", () => {
    const lines = inspect("treefile")
      .stdout.split("\n")
      .map((line) => line.trim().replace(/ +/g, " "));
    expect(lines).toEqual([
      "TreeFile in top",
      "fg #8899aa",
      "bg #101820 not set: Normal's",
      "sp #d0d8e0 palette.foam.pale",
      "style italic",
      expect.stringMatching(/^cterm fg \d+, bg NONE$/),
      "contrast 6.1:1",
      "",
      "Link chain",
      "TreeFile -> @comment -> Comment",
      "",
      "Defined by",
      "TreeFile base at base.yaml:6, in the module tree",
      "@comment not in the theme; Neovim falls back on the next",
      "Comment top at top.yaml:4",
      "over base at base.yaml:4",
      "",
    ]);
  });

  it("says when a built-in group is left to the editor", () => {
    expect(inspect("pmenu")).toMatchObject({ status: 0, stdout: expect.stringContaining("the editor's own colours") });
  });

  it.each([
    ["Coment", 'Did you mean "Comment"?'],
    ["Spare", 'the module "unused", which is off'],
  ])("explains why there is no %s", (name, message) => {
    expect(inspect(name)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describeWith("script", "themewright inspect on a terminal", (script) => {
  const onTerminal = (variables: object) => {
    const command = [process.execPath, BIN, "inspect", "top.yaml"].map(quote.shell).join(" ");
    const env = environment(dir, { TERM: "xterm-256color", COLORTERM: "", NO_COLOR: "", ...variables });
    return spawnSync(script, ["-qec", command, "/dev/null"], { cwd: dir, env, encoding: "utf8" }).stdout;
  };

  it("fills swatches in true colour, or else in 256 colours", () => {
    expect(onTerminal({ COLORTERM: "truecolor" })).toContain("\x1b[48;2;16;24;32;38;2;255;255;255m #101820 ");
    expect(onTerminal({})).toMatch(/\[48;5;\d+;38;5;231m #101820 /);
  });

  it("stays plain under NO_COLOR", () => {
    const text = onTerminal({ COLORTERM: "truecolor", NO_COLOR: "1" });
    expect(text).toContain("#101820 sea");
    expect(text).not.toContain("\x1b");
  });
});
