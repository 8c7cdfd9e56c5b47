import type { StandardModule } from "../../contract.ts";

/** vim-gitgutter, the signs of changed lines. */
export const gitgutter: StandardModule = {
  url: "https://github.com/airblade/vim-gitgutter",
  groups: ({ roles: { git } }) => ({
    GitGutterAdd: { fg: git.add },
    GitGutterChange: { fg: git.change },
    GitGutterDelete: { fg: git.delete },
    GitGutterChangeDelete: { link: "GitGutterChange" },
    GitGutterAddLineNr: { link: "GitGutterAdd" },
    GitGutterChangeLineNr: { link: "GitGutterChange" },
    GitGutterDeleteLineNr: { link: "GitGutterDelete" },
    GitGutterChangeDeleteLineNr: { link: "GitGutterChange" },
  }),
};
