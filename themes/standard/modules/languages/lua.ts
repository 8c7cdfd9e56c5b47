import type { StandardModule } from "../../contract.ts";

/** Lua. */
export const lua: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/lua.vim",
  filetypes: ["lua", "vim"],
  groups: {
    luaFunction: { link: "Keyword" },
    luaOperator: { link: "Keyword" },
    luaSymbolOperator: { link: "Operator" },
    luaFunc: { link: "@function.builtin" },
    luaTable: { link: "Delimiter" },
  },
};
