import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** render-markdown.nvim, which draws Markdown in the buffer. */
export const renderMarkdown: StandardModule = {
  url: "https://github.com/MeanderingProgrammer/render-markdown.nvim",
  plugins: ["render-markdown.nvim", "render-markdown", "markdown.nvim"],
  groups: ({ roles: { ui, syntax, diag } }) => ({
    // Its own defaults are the diff colours, which would read as added and deleted lines.
    RenderMarkdownH1Bg: { bg: ui.raised },
    RenderMarkdownH2Bg: { link: "RenderMarkdownH1Bg" },
    RenderMarkdownH3Bg: { bg: ui.cursorLine },
    RenderMarkdownH4Bg: { link: "RenderMarkdownH3Bg" },
    RenderMarkdownH5Bg: { link: "RenderMarkdownH3Bg" },
    RenderMarkdownH6Bg: { link: "RenderMarkdownH3Bg" },

    RenderMarkdownCode: { bg: ui.sunken },
    RenderMarkdownCodeInfo: { fg: ui.subtle },
    RenderMarkdownCodeInline: inked(syntax.string, ui.cursorLine),
    RenderMarkdownInlineHighlight: { link: "Search" },
    RenderMarkdownBullet: { link: "@markup.list" },
    RenderMarkdownDash: { fg: ui.border },
    RenderMarkdownTodo: { fg: diag.info },
    RenderMarkdownTableHead: { fg: ui.subtle },
    RenderMarkdownTableRow: { fg: ui.muted },
  }),
};
