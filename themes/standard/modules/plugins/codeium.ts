import type { StandardModule } from "../../contract.ts";

/** The inline suggestions of Windsurf, which was called Codeium. */
export const codeium: StandardModule = {
  url: "https://github.com/Exafunction/windsurf.vim",
  plugins: ["windsurf.vim", "windsurf.nvim", "codeium.vim", "codeium.nvim"],
  groups: {
    CodeiumSuggestion: { link: "ComplHint" },
    CodeiumAnnotation: { link: "ComplHintMore" },
  },
};
