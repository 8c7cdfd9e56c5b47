import type { StandardModule } from "../../contract.ts";
import { badge, inked } from "../fills.ts";

/** avante.nvim, the assistant in a sidebar. A "reversed" group draws the rounded ends of a title. */
export const avante: StandardModule = {
  url: "https://github.com/yetone/avante.nvim",
  groups: ({ roles: { ui, diag, diff, git, hue } }) => ({
    AvanteTitle: badge(ui.accent, ui),
    AvanteReversedTitle: { fg: ui.accent },
    AvanteSubtitle: badge(hue.blue, ui),
    AvanteReversedSubtitle: { fg: hue.blue },
    AvanteThirdTitle: badge(ui.subtle, ui),
    AvanteReversedThirdTitle: { fg: ui.subtle },
    AvanteConfirmTitle: badge(diag.error, ui),
    AvantePromptInputBorder: { link: "FloatBorder" },
    AvanteButtonDefault: { link: "ToolbarButton" },
    AvanteButtonPrimary: { link: "ToolbarButton" },
    AvanteButtonDanger: { link: "ToolbarButton" },
    AvanteButtonDefaultHover: { link: "AvanteSubtitle" },
    AvanteButtonPrimaryHover: { link: "AvanteTitle" },
    AvanteButtonDangerHover: { link: "AvanteConfirmTitle" },
    AvanteStateSpinnerGenerating: { link: "AvanteTitle" },
    AvanteStateSpinnerToolCalling: { link: "AvanteSubtitle" },
    AvanteStateSpinnerSearching: { link: "AvanteSubtitle" },
    AvanteStateSpinnerThinking: { link: "AvanteSubtitle" },
    AvanteStateSpinnerCompacting: { link: "AvanteSubtitle" },
    AvanteStateSpinnerFailed: { link: "AvanteConfirmTitle" },
    AvanteStateSpinnerSucceeded: badge(diag.ok, ui),
    AvanteTaskRunning: { fg: diag.info },
    AvanteTaskCompleted: { fg: diag.ok },
    AvanteTaskFailed: { fg: diag.error },
    AvanteThinking: { fg: ui.subtle },
    AvanteToBeDeleted: { bg: diff.delete, strikethrough: true },
    AvanteToBeDeletedWOStrikethrough: { bg: diff.delete },
    AvanteConflictCurrent: { bg: diff.delete },
    AvanteConflictCurrentLabel: { ...inked(git.delete, diff.delete), bold: true },
    AvanteConflictIncoming: { bg: diff.add },
    AvanteConflictIncomingLabel: { ...inked(git.add, diff.add), bold: true },
    // The logo fades over fourteen lines, by default from white.
    ...Object.fromEntries(
      Array.from({ length: 14 }, (_, line) => [`AvanteLogoLine${line + 1}`, { fg: line < 7 ? ui.subtle : ui.muted }]),
    ),
  }),
};
