import { expect, it } from "vitest";
import { lualine, toJson, vimColorscheme } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { folder, themewright, tree } from "../support/project.ts";
import { THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

it.each(THEMES)("reads the JSON of %s back as a theme that builds the same files", async (name, theme) => {
  const dir = folder({ "theme.json": await emitText(theme, toJson()) });
  const { stderr } = themewright(dir, ["convert", "theme.json", "--to", "json,vim,lualine", "--out", "out"]);
  expect(stderr).toBe("");
  expect(tree(`${dir}/out`)).toEqual({
    [`extras/json/${name}.json`]: await emitText(theme, toJson()),
    [`colors/${name}.vim`]: await emitText(theme, vimColorscheme()),
    [`lua/lualine/themes/${name}.lua`]: await emitText(theme, lualine()),
  });
});

it("refuses the JSON with a misspelt key", async () => {
  const dir = folder({ "theme.json": (await emitText(dusk, toJson())).replace("cursorText", "cursorTxt") });
  const { status, stderr } = themewright(dir, ["convert", "theme.json", "--to", "json"]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("cursorTxt") });
});
