import type { StandardModule } from "../../contract.ts";

/** Markdown. */
export const markdown: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/markdown.vim",
  filetypes: ["markdown"],
  groups: ({ roles: { ui } }) => ({
    markdownH1: { link: "@markup.heading.1" },
    markdownH2: { link: "@markup.heading.2" },
    markdownH3: { link: "@markup.heading.3" },
    markdownH4: { link: "@markup.heading.4" },
    markdownH5: { link: "@markup.heading.5" },
    markdownH6: { link: "@markup.heading.6" },
    markdownHeadingDelimiter: { fg: ui.muted },
    markdownRule: { fg: ui.muted },

    markdownCode: { link: "@markup.raw" },
    markdownCodeBlock: { link: "@markup.raw" },
    markdownCodeDelimiter: { fg: ui.muted },
    markdownBlockquote: { link: "@markup.quote" },
    markdownListMarker: { link: "@markup.list" },
    markdownLinkText: { link: "@markup.link.label" },
    markdownUrl: { link: "@markup.link.url" },
    markdownFootnote: { link: "@markup.link" },
    markdownEscape: { link: "SpecialChar" },
  }),
};
