import { luaColorscheme } from "../../vim/colorscheme.ts";
import { inNeovim } from "../editor-configs.ts";
import type { Target } from "../target.ts";

/** The `lua` target. */
export const luaTarget: Target = {
  name: "lua",
  transform: luaColorscheme,
  path: "colors/{name}.lua",
  installation: {
    app: "Neovim",
    programs: ["nvim"],
    file: "$XDG_CONFIG_HOME/nvim/colors/{name}.lua",
    configs: inNeovim('vim.cmd("colorscheme {name}")', "colorscheme {name}", [
      { what: "another `colorscheme`", line: "\\bcolorscheme\\b", onlyBelow: true },
    ]),
    reload: { by: "typing", text: ":colorscheme {name}" },
    follower: { script: "follow.lua", path: "../plugin/{name}.lua" },
  },
  pair: {},
  verified: { check: "loaded", by: "Neovim 0.7, 0.10 and 0.12" },
};
