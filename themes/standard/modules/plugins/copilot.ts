import type { StandardModule } from "../../contract.ts";

/** The inline suggestions of copilot.vim and copilot.lua. */
export const copilot: StandardModule = {
  url: "https://github.com/github/copilot.vim",
  plugins: ["copilot.vim", "copilot.lua"],
  groups: {
    CopilotSuggestion: { link: "ComplHint" },
    CopilotAnnotation: { link: "ComplHintMore" },
  },
};
