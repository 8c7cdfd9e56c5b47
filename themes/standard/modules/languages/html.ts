import type { StandardModule } from "../../contract.ts";

/** HTML. */
export const html: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/html.vim",
  filetypes: ["html", "markdown", "mediawiki", "php", "typescriptreact", "vue", "svelte"],
  groups: {
    htmlTag: { link: "@tag.delimiter" },
    htmlEndTag: { link: "htmlTag" },
    htmlTagName: { link: "Tag" },
    htmlSpecialTagName: { link: "Tag" },
    htmlArg: { link: "@tag.attribute" },
    htmlSpecialChar: { link: "SpecialChar" },
    htmlH1: { link: "@markup.heading.1" },
    htmlH2: { link: "@markup.heading.2" },
    htmlH3: { link: "@markup.heading.3" },
    htmlH4: { link: "@markup.heading.4" },
    htmlH5: { link: "@markup.heading.5" },
    htmlH6: { link: "@markup.heading.6" },

    // Markdown's emphasis links to these. The syntax file sets them once, and loading a colourscheme clears them.
    htmlBold: { link: "@markup.strong" },
    htmlItalic: { link: "@markup.italic" },
    htmlUnderline: { link: "@markup.underline" },
    htmlStrike: { link: "@markup.strikethrough" },
    htmlBoldItalic: { bold: true, italic: true },
    htmlBoldUnderline: { bold: true, underline: true },
    htmlUnderlineItalic: { italic: true, underline: true },
    htmlBoldUnderlineItalic: { bold: true, italic: true, underline: true },
  },
};
