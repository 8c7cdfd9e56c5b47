import { textOn } from "themewright/kit";
import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** mini.nvim: those of its modules whose own links do not already suit. */
export const mini: StandardModule = {
  url: "https://github.com/nvim-mini/mini.nvim",
  plugins: ["mini.*", "mini"],
  groups: ({ roles: { ui, syntax, diag, diff, git, hue } }) => ({
    MiniAnimateCursor: { ...badge(ui.accent, ui), nocombine: true },
    MiniClueNextKey: { fg: syntax.special, bold: true },
    MiniClueDescGroup: { fg: ui.directory },
    MiniClueSeparator: { fg: ui.muted },
    MiniCmdlinePeekLineNr: { fg: ui.accent },
    MiniCompletionInfoBorderOutdated: inked(diag.warn, ui.float),
    MiniCursorword: { link: "LspReferenceText" },
    MiniIndentscopeSymbol: { fg: ui.muted },
    MiniTrailspace: { bg: diag.error },

    MiniDepsTitleSame: { link: "Folded" },
    MiniDepsTitleUpdate: { ...inked(git.add, diff.add), bold: true },
    MiniDiffSignAdd: { fg: git.add },
    MiniDiffSignChange: { fg: git.change },
    MiniDiffSignDelete: { fg: git.delete },

    MiniFilesFile: { fg: ui.fg },
    MiniFilesTitle: { link: "FloatFooter" },
    MiniFilesTitleFocused: { link: "FloatTitle" },
    MiniFilesBorderModified: inked(git.change, ui.float),

    MiniHipatternsFixme: { ...badge(diag.error, ui), bold: true },
    MiniHipatternsHack: { ...badge(diag.warn, ui), bold: true },
    MiniHipatternsTodo: { ...badge(diag.info, ui), bold: true },
    MiniHipatternsNote: { ...badge(diag.hint, ui), bold: true },

    MiniIconsRed: { fg: hue.red },
    MiniIconsOrange: { fg: hue.orange },
    MiniIconsYellow: { fg: hue.yellow },
    MiniIconsGreen: { fg: hue.green },
    MiniIconsCyan: { fg: hue.cyan },
    MiniIconsAzure: { fg: textOn(ui.bg, [hue.blue.blend(hue.cyan, 0.5)]) },
    MiniIconsBlue: { fg: hue.blue },
    MiniIconsPurple: { fg: hue.magenta },
    MiniIconsGrey: { fg: ui.subtle },

    MiniJump: { link: "Search" },
    MiniJump2dSpot: { ...badge(ui.accent, ui), bold: true },
    MiniJump2dSpotAhead: inked(ui.accent, ui.raised),
    MiniJump2dDim: { fg: ui.muted },

    MiniMapNormal: inked(ui.subtle, ui.float),
    MiniMapSymbolView: { fg: ui.muted },
    MiniNotifyLspProgress: inked(ui.subtle, ui.float),
    MiniPickMatchCurrent: { bg: ui.raised },
    MiniPickMatchRanges: { fg: ui.match, bold: true },
    MiniPickPrompt: inked(ui.fg, ui.float),
    MiniPickPromptPrefix: inked(ui.accent, ui.float),

    MiniStarterHeader: { fg: ui.accent },
    MiniStarterFooter: { fg: ui.muted },
    MiniStarterSection: { link: "Title" },
    MiniStarterItemPrefix: { fg: syntax.special },
    MiniStarterQuery: { fg: ui.match, bold: true },

    MiniStatuslineModeNormal: { ...badge(ui.accent, ui), bold: true },
    MiniStatuslineModeInsert: { ...badge(hue.green, ui), bold: true },
    MiniStatuslineModeVisual: { ...badge(hue.magenta, ui), bold: true },
    MiniStatuslineModeReplace: { ...badge(hue.red, ui), bold: true },
    MiniStatuslineModeCommand: { ...badge(hue.yellow, ui), bold: true },
    MiniStatuslineModeOther: { ...badge(hue.cyan, ui), bold: true },
    MiniStatuslineFilename: { link: "TabLine" },

    MiniTablineVisible: inked(ui.fg, ui.sunken),
    MiniTablineModifiedCurrent: { ...inked(git.change, ui.raised), bold: true },
    MiniTablineModifiedVisible: { ...inked(git.change, ui.sunken), bold: true },
    MiniTablineModifiedHidden: inked(git.change, ui.sunken),

    MiniTestPass: { fg: diag.ok, bold: true },
    MiniTestFail: { fg: diag.error, bold: true },
  }),
};
