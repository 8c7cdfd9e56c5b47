import type { StandardModule } from "../../contract.ts";

/** snacks.nvim: its picker, dashboard, indent guides, input and notifier. */
export const snacks: StandardModule = {
  url: "https://github.com/folke/snacks.nvim",
  groups: ({ roles: { ui, syntax, git } }) => ({
    SnacksBackdrop: { link: "FloatShadow" },
    SnacksWinKeySep: { fg: ui.muted },

    SnacksPickerMatch: { fg: ui.match, bold: true },
    SnacksPickerPrompt: { fg: ui.accent },
    SnacksPickerTotals: { fg: ui.muted },
    SnacksPickerDir: { fg: ui.muted },
    SnacksPickerPathHidden: { fg: ui.muted },
    SnacksPickerPathIgnored: { fg: git.ignored },
    SnacksPickerTree: { fg: ui.faint },
    SnacksPickerSelected: { fg: syntax.special },
    SnacksPickerUnselected: { fg: ui.muted },
    SnacksPickerBufFlags: { fg: ui.muted },
    SnacksPickerKeymapRhs: { fg: ui.muted },
    SnacksPickerListCursorLine: { bg: ui.raised },
    SnacksPickerGitStatusModified: { fg: git.change },
    SnacksPickerGitStatusStaged: { fg: git.add },
    SnacksPickerGitStatusUntracked: { fg: git.untracked },
    SnacksPickerGitStatusIgnored: { fg: git.ignored },
    SnacksPickerGitStatusUnmerged: { fg: git.conflict },

    SnacksDashboardHeader: { fg: ui.accent },
    SnacksDashboardFooter: { fg: ui.muted },
    SnacksDashboardIcon: { fg: ui.subtle },
    SnacksDashboardDesc: { fg: ui.fg },
    SnacksDashboardFile: { fg: ui.fg },
    SnacksDashboardDir: { fg: ui.muted },
    SnacksDashboardKey: { fg: syntax.special, bold: true },

    SnacksIndent: { fg: ui.faint },
    SnacksIndentScope: { fg: ui.muted },

    SnacksInputNormal: { link: "NormalFloat" },
    SnacksInputBorder: { link: "FloatBorder" },
    SnacksInputTitle: { link: "FloatTitle" },
    SnacksInputIcon: { fg: ui.accent },

    SnacksNotifierIconDebug: { fg: ui.muted },
    SnacksNotifierTitleDebug: { fg: ui.muted },
    SnacksNotifierIconTrace: { fg: ui.muted },
    SnacksNotifierTitleTrace: { fg: ui.muted },
  }),
};
