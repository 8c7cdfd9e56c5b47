import type { StandardModule } from "../../contract.ts";

/** vim-signify, the signs of changed lines. */
export const signify: StandardModule = {
  url: "https://github.com/mhinz/vim-signify",
  groups: ({ roles: { git } }) => ({
    SignifySignAdd: { fg: git.add },
    SignifySignChange: { fg: git.change },
    SignifySignChangeDelete: { link: "SignifySignChange" },
    SignifySignDelete: { fg: git.delete },
    SignifySignDeleteFirstLine: { link: "SignifySignDelete" },
  }),
};
