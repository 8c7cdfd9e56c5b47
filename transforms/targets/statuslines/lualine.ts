import { port } from "../../template/template.ts";
import { inNeovim } from "../editor-configs.ts";
import type { Target } from "../target.ts";

/** A lualine theme, for `lua/lualine/themes/{name}.lua`. */
export const lualine = port("lualine", "statuslines/lualine.lua.ejs");

const SETUP = 'require("lualine").setup({ options = { theme = "{name}" } })';

/** The `lualine` target. */
export const lualineTarget: Target = {
  name: "lualine",
  transform: lualine,
  path: "lua/lualine/themes/{name}.lua",
  installation: {
    app: "lualine",
    file: "$XDG_CONFIG_HOME/nvim/lua/lualine/themes/{name}.lua",
    configs: inNeovim(SETUP, `lua ${SETUP}`),
    reload: { by: "restart" },
  },
  verified: { check: "loaded", by: "lualine" },
};
