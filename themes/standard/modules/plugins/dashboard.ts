import type { StandardModule } from "../../contract.ts";

/** dashboard-nvim, the start screen. */
export const dashboard: StandardModule = {
  url: "https://github.com/nvimdev/dashboard-nvim",
  groups: ({ roles: { ui, syntax } }) => ({
    DashboardHeader: { fg: ui.accent },
    DashboardFooter: { fg: ui.muted },
    DashboardDesc: { fg: ui.fg },
    DashboardIcon: { fg: ui.subtle },
    DashboardKey: { fg: syntax.special, bold: true },
    DashboardShortCut: { fg: syntax.special },
    DashboardFiles: { fg: ui.fg },
    DashboardMruTitle: { link: "Title" },
    DashboardMruIcon: { fg: ui.title },
    DashboardProjectTitle: { link: "Title" },
    DashboardProjectTitleIcon: { fg: ui.title },
    DashboardProjectIcon: { fg: ui.directory },
  }),
};
