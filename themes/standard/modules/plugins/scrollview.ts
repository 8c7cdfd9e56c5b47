import type { StandardModule } from "../../contract.ts";

/** nvim-scrollview, the scroll bar. */
export const scrollview: StandardModule = {
  url: "https://github.com/dstein64/nvim-scrollview",
  groups: ({ roles: { ui, diag, hue } }) => ({
    ScrollView: { bg: ui.raised },
    ScrollViewHover: { link: "Visual" },
    ScrollViewCursor: { fg: ui.subtle },
    ScrollViewSearch: { fg: hue.orange },
    ScrollViewSpell: { fg: diag.error },
  }),
};
