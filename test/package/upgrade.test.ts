import { describe, expect, it } from "vitest";
import { folder, read, themewright } from "../support/project.ts";

describe("a lean theme with a group of its own for a plugin that got its module in 0.2.0", () => {
  function build(modules: string) {
    const dir = folder({
      "themewright.config.ts": [
        'import { extend, overwrite, run, standard, vimColorscheme } from "themewright";',
        "const lean = extend(standard, {",
        '  name: "lean",',
        '  palette: { bg: "#171b24", fg: "#d4d8e2" },',
        `  options: { moduleDefault: false, modules: ${modules} },`,
        '  groups: { Beacon: { bg: "#123456" } },',
        "});",
        'export default [run(lean, vimColorscheme(), overwrite("lean.vim"))];',
      ],
    });
    const { status, stderr } = themewright(dir, ["build"]);
    expect(status, stderr).toBe(0);
    return { stderr, scheme: read(dir, "lean.vim") };
  }

  it("is told that the group is left out, and how to keep it", () => {
    const { stderr, scheme } = build("{}");
    expect(scheme).not.toContain("Beacon");
    expect(stderr).toContain("Beacon is left out, since the module beacon is off.");
    expect(stderr).toContain("modules: { beacon: true }");
  });

  it("keeps the group once the module is switched on", () => {
    const { stderr, scheme } = build("{ beacon: true }");
    expect(scheme).toMatch(/Beacon .*guibg=#123456/);
    expect(stderr).not.toContain("left out");
  });
});
