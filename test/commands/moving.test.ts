import { rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, it } from "vitest";
import { editorAt, inEditor } from "../support/editors.ts";
import { describeWith } from "../support/programs.ts";
import { folder, REPOSITORY, read, themewright, writeFiles } from "../support/project.ts";

const GUIDE = read(REPOSITORY, "docs/moving.md");
const FILES = Object.fromEntries(
  [...GUIDE.matchAll(/^```(?:lua|yaml|ts)\n((?:--|#|\/\/) (\S+)\n[\s\S]*?)^```$/gm)].map(([, text, path]) => [
    path,
    text,
  ]),
);

describeWith("current/nvim", "the guide to moving a theme", (nvim) => {
  it("ends in a plugin that shows the same as the old one, with a user's old options", () => {
    const { "themewright.config.ts": config, "lua/tide/compat.lua": compat, ...files } = FILES;
    const [old, moved] = [folder(files), folder(files)];
    const wordsAfter = (start: string) => new RegExp(`^${start} (.*)`, "m").exec(GUIDE)[1].split(" ");
    const env = { PATH: dirname(nvim) + delimiter + process.env.PATH };
    const { stderr } = themewright(moved, ["init", ...wordsAfter("themewright init")], env);
    for (const path of wordsAfter("rm")) {
      expect(stderr).toContain(`at ${path}\n  Delete it`);
      rmSync(join(moved, path));
    }
    expect(read(moved, "themes/base.ts")).toContain('moduleDefault: "auto"');
    writeFiles(moved, { "themewright.config.ts": config, "lua/tide/compat.lua": compat });
    expect(themewright(moved, ["build"])).toMatchObject({ status: 0, stderr: "" });

    const gitsigns = join(folder({ "gitsigns.nvim/lua/gitsigns.lua": "return {}" }), "gitsigns.nvim");
    const script = `lua require("tide").setup({ colors = { kelp = "#00ff00" } })
      let g:result = {}
      for name in ['tide-night', 'tide-day']
        execute 'colorscheme' name
        let groups = AllShown(['Normal', 'Visual', 'String', 'Statement', 'GitSignsAdd'])
        call map(groups, {_, group -> filter(group, 'v:key !~# "^cterm"')})
        let theme = 'dofile(vim.api.nvim_get_runtime_file("lua/lualine/themes/tide.lua", false)[1])'
        let g:result[name] = [groups, luaeval(theme . '.normal.a.bg')]
      endfor`;
    const [before, after] = [old, moved].map((plugin) => inEditor(editorAt(nvim), script, [plugin, gitsigns]));
    expect(before.result["tide-day"]).toMatchObject([{ GitSignsAdd: { fg: "#00ff00" } }, "#00ff00"]);
    expect(after).toEqual(before);
  });
});
