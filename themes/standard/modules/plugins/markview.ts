import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** markview.nvim, which draws Markdown in the buffer. By default its errors and warnings take the colours of headings. */
export const markview: StandardModule = {
  url: "https://github.com/OXY2DEV/markview.nvim",
  groups: ({ roles: { ui, syntax, diag, hue } }) => ({
    MarkviewHeading1: { ...inked(ui.title, ui.raised), bold: true },
    // It looks for a level's colour under a name that ends in ".markdown", and would give every level the first's.
    ...Object.fromEntries(
      [hue.yellow, hue.green, hue.magenta, hue.orange, hue.pink].flatMap((fg, index) => [
        [`MarkviewHeading${index + 2}`, { ...inked(fg, ui.cursorLine), bold: true }],
        [`MarkviewHeading${index + 2}Sign`, { link: `@markup.heading.${index + 2}` }],
      ]),
    ),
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
