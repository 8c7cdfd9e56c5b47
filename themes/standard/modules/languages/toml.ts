import type { StandardModule } from "../../contract.ts";

/** TOML. */
export const toml: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/toml.vim",
  filetypes: ["toml"],
  groups: {
    tomlTable: { link: "Type" },
    tomlTableArray: { link: "Type" },
    tomlKey: { link: "@property" },
  },
};
