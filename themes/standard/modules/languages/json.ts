import type { StandardModule } from "../../contract.ts";

/** JSON. */
export const json: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/json.vim",
  filetypes: ["json", "jsonc"],
  groups: {
    jsonKeyword: { link: "@property" },
    jsonNull: { link: "Constant" },
    jsonQuote: { link: "Delimiter" },
    jsonNoise: { link: "Delimiter" },
    jsonEscape: { link: "SpecialChar" },
  },
};
