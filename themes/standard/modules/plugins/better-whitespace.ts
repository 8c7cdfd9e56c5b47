import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** vim-better-whitespace, which marks trailing spaces. */
export const betterWhitespace: StandardModule = {
  url: "https://github.com/ntpeters/vim-better-whitespace",
  groups: ({ roles: { ui, diag } }) => ({
    ExtraWhitespace: badge(diag.error, ui),
  }),
};
