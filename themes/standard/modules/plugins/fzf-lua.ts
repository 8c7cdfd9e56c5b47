import type { StandardModule } from "../../contract.ts";

/** fzf-lua, the fuzzy finder. */
export const fzfLua: StandardModule = {
  url: "https://github.com/ibhagwan/fzf-lua",
  groups: ({ roles: { ui, syntax } }) => ({
    FzfLuaNormal: { link: "NormalFloat" },
    FzfLuaBorder: { link: "FloatBorder" },
    FzfLuaTitle: { link: "FloatTitle" },
    FzfLuaBackdrop: { link: "FloatShadow" },
    FzfLuaCursorLine: { bg: ui.raised },

    FzfLuaHeaderBind: { fg: syntax.special },
    FzfLuaHeaderText: { fg: ui.subtle },
    FzfLuaPathLineNr: { fg: ui.muted },
    FzfLuaPathColNr: { fg: ui.muted },
    FzfLuaDirPart: { fg: ui.muted },
    FzfLuaLivePrompt: { fg: ui.fg },
    FzfLuaLiveSym: { fg: ui.match },

    FzfLuaBufNr: { fg: syntax.number },
    FzfLuaBufFlagCur: { fg: ui.accent },
    FzfLuaBufFlagAlt: { fg: ui.subtle },
    FzfLuaTabTitle: { link: "Title" },
    FzfLuaTabMarker: { fg: ui.accent, bold: true },

    FzfLuaFzfMatch: { fg: ui.match, bold: true },
    FzfLuaFzfPointer: { fg: ui.accent },
    FzfLuaFzfPrompt: { fg: ui.accent },
    FzfLuaFzfMarker: { fg: syntax.special },
    FzfLuaFzfInfo: { fg: ui.muted },
  }),
};
