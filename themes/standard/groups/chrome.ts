import type { Color } from "../../../src/color/color.ts";
import { textOn } from "../../../src/theme/models/ui.ts";
import type { StandardGroups } from "../contract.ts";

/** What is around the buffer and over it: bars, floats, menus and messages. */
export const chrome: StandardGroups = ({ roles: { ui, diag, hue, syntax } }) => {
  const selected = textOn(ui.selection, [ui.fg]);
  // An accent that only just reads on the page needs a stronger shade on a bar.
  const raised = (text: Color) => ({ fg: textOn(ui.raised, [text]), bg: ui.raised });
  const shadow = ui.bg.shade(-1);
  return {
    StatusLine: { fg: ui.fg, bg: ui.raised },
    StatusLineNC: { fg: ui.muted, bg: ui.sunken },
    StatusLineTerm: { link: "StatusLine" },
    StatusLineTermNC: { link: "StatusLineNC" },
    User1: raised(hue.red),
    User2: raised(hue.green),
    User3: raised(hue.yellow),
    User4: raised(hue.blue),
    User5: raised(hue.magenta),
    User6: raised(hue.cyan),
    User7: raised(hue.orange),
    User8: raised(hue.pink),
    User9: raised(ui.subtle),
    WinBar: { fg: ui.subtle, bold: true },
    WinBarNC: { fg: ui.muted },
    WinSeparator: { fg: ui.border },
    VertSplit: { link: "WinSeparator" },
    VertSplitNC: { link: "VertSplit" },

    TabLine: { fg: ui.subtle, bg: ui.sunken },
    TabLineFill: { bg: ui.sunken },
    TabLineSel: { fg: ui.fg, bg: ui.raised, bold: true },
    TabPanel: { link: "TabLine" },
    TabPanelFill: { link: "TabLineFill" },
    TabPanelSel: { link: "TabLineSel" },
    TitleBar: { fg: ui.fg, bg: ui.sunken },
    TitleBarNC: { fg: ui.muted, bg: ui.sunken },
    ToolbarLine: { bg: ui.sunken },
    ToolbarButton: { fg: ui.fg, bg: ui.raised, bold: true },
    Menu: { fg: ui.fg, bg: ui.float },
    Tooltip: { fg: ui.fg, bg: ui.float },
    Scrollbar: { fg: ui.muted, bg: ui.sunken },

    NormalFloat: { fg: ui.fg, bg: ui.float },
    FloatBorder: { fg: ui.border, bg: ui.float },
    FloatTitle: { fg: ui.title, bg: ui.float, bold: true },
    FloatFooter: { fg: ui.subtle, bg: ui.float },
    FloatShadow: { bg: shadow, blend: 80 },
    FloatShadowThrough: { bg: shadow, blend: 100 },
    Popup: { link: "NormalFloat" },
    PopupBorder: { link: "FloatBorder" },
    PopupTitle: { link: "FloatTitle" },
    PopupSelected: { link: "PmenuSel" },
    PopupNotification: { fg: diag.warn, bg: ui.float },
    MessageWindow: { link: "NormalFloat" },

    Pmenu: { fg: ui.fg, bg: ui.raised },
    PmenuKind: raised(syntax.type),
    PmenuExtra: { fg: ui.subtle, bg: ui.raised },
    PmenuMatch: { ...raised(ui.match), bold: true },
    PmenuSel: { fg: selected, bg: ui.selection, bold: true },
    PmenuKindSel: { fg: textOn(ui.selection, [syntax.type]), bg: ui.selection },
    PmenuExtraSel: { fg: textOn(ui.selection, [ui.subtle, selected]), bg: ui.selection },
    PmenuMatchSel: { fg: textOn(ui.selection, [ui.match]), bg: ui.selection, bold: true },
    PmenuSbar: { bg: ui.raised },
    PmenuThumb: { bg: ui.muted },
    PmenuBorder: { fg: ui.muted, bg: ui.raised },
    PmenuShadow: { fg: textOn(shadow, [ui.muted]), bg: shadow, blend: 80 },
    PmenuShadowThrough: { link: "FloatShadowThrough" },
    WildMenu: { link: "PmenuSel" },
    ComplMatchIns: {},
    ComplHint: { fg: ui.muted },
    ComplHintMore: { link: "MoreMsg" },
    PreInsert: { link: "ComplHint" },

    MsgArea: {},
    MsgSeparator: { link: "StatusLine" },
    ModeMsg: { fg: ui.subtle, bold: true },
    MoreMsg: { fg: diag.info },
    Question: { fg: diag.info },
    OkMsg: { fg: diag.ok },
    WarningMsg: { fg: diag.warn },
    ErrorMsg: { fg: diag.error },
    StdoutMsg: {},
    StderrMsg: { link: "ErrorMsg" },
    // The only one of Neovim's groups for expressions that does not link to a syntax group already.
    NvimInternalError: { link: "Error" },
  };
};
