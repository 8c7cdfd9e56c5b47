import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** markview.nvim, which draws Markdown in the buffer. It takes the first heading to be red, the second orange, and so on. */
export const markview: StandardModule = {
  url: "https://github.com/OXY2DEV/markview.nvim",
  groups: ({ roles: { ui, syntax, diag, hue } }) => ({
    MarkviewBlockQuoteError: { fg: diag.error },
    MarkviewBlockQuoteWarn: { fg: diag.warn },
    MarkviewBlockQuoteNote: { fg: diag.info },
    MarkviewBlockQuoteOk: { fg: diag.ok },
    MarkviewBlockQuoteSpecial: { fg: hue.magenta },
    MarkviewCheckboxChecked: { fg: diag.ok },
    MarkviewCheckboxUnchecked: { fg: ui.subtle },
    MarkviewCheckboxPending: { fg: diag.warn },
    MarkviewCheckboxProgress: { fg: diag.info },
    MarkviewListItemMinus: { link: "@markup.list" },
    MarkviewListItemPlus: { link: "@markup.list" },
    MarkviewListItemStar: { link: "@markup.list" },
    MarkviewTableBorder: { fg: ui.muted },
    MarkviewCode: { bg: ui.sunken },
    MarkviewInlineCode: inked(syntax.string, ui.cursorLine),
  }),
};
