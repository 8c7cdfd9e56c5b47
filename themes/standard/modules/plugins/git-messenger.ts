import type { StandardModule } from "../../contract.ts";

/** git-messenger.vim, which shows the commit of a line. */
export const gitMessenger: StandardModule = {
  url: "https://github.com/rhysd/git-messenger.vim",
  groups: ({ roles: { ui, syntax } }) => ({
    gitmessengerHeader: { fg: ui.subtle },
    gitmessengerHash: { fg: syntax.constant },
    gitmessengerHistory: { link: "Title" },
  }),
};
