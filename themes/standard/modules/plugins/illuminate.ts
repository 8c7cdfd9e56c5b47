import type { StandardModule } from "../../contract.ts";

/** vim-illuminate, which marks other uses of the word under the cursor. */
export const illuminate: StandardModule = {
  url: "https://github.com/RRethy/vim-illuminate",
  groups: {
    IlluminatedWordText: { link: "LspReferenceText" },
    IlluminatedWordRead: { link: "LspReferenceRead" },
    IlluminatedWordWrite: { link: "LspReferenceWrite" },
  },
};
