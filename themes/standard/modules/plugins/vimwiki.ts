import type { StandardModule } from "../../contract.ts";

/** VimWiki, coloured as Markdown is. */
export const vimwiki: StandardModule = {
  url: "https://github.com/vimwiki/vimwiki",
  groups: ({ roles: { ui } }) => ({
    VimwikiHeader2: { link: "@markup.heading.2" },
    VimwikiHeader3: { link: "@markup.heading.3" },
    VimwikiHeader4: { link: "@markup.heading.4" },
    VimwikiHeader5: { link: "@markup.heading.5" },
    VimwikiHeader6: { link: "@markup.heading.6" },
    VimwikiMarkers: { link: "Delimiter" },
    VimwikiHR: { fg: ui.muted },
    VimwikiList: { link: "@markup.list" },
    VimwikiCode: { link: "@markup.raw" },
    VimwikiPre: { link: "@markup.raw" },
    VimwikiMarkTag: { link: "Search" },
    VimwikiTag: { link: "Tag" },
  }),
};
