import type { StandardModule } from "../../contract.ts";

/** copilot.vim's inline suggestions. */
export const copilot: StandardModule = {
  url: "https://github.com/github/copilot.vim",
  groups: {
    CopilotSuggestion: { link: "ComplHint" },
    CopilotAnnotation: { link: "ComplHintMore" },
  },
};
