import type { StandardModule } from "../../contract.ts";

/** headlines.nvim, which gives headings and code blocks a background. */
export const headlines: StandardModule = {
  url: "https://github.com/lukas-reineke/headlines.nvim",
  groups: ({ roles: { ui } }) => ({
    Headline: { bg: ui.raised },
    Headline1: { link: "Headline" },
    Headline2: { bg: ui.cursorLine },
    CodeBlock: { bg: ui.sunken },
  }),
};
