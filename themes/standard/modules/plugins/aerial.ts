import type { StandardModule } from "../../contract.ts";
import { symbolKinds } from "../kinds.ts";

/** aerial.nvim, the outline of symbols. */
export const aerial: StandardModule = {
  url: "https://github.com/stevearc/aerial.nvim",
  groups: ({ roles: { ui, syntax } }) => ({
    AerialLine: { bg: ui.raised, bold: true },
    AerialLineNC: { link: "CursorLine" },
    AerialGuide: { fg: ui.faint },
    AerialPrivate: { fg: ui.muted },
    AerialProtected: { fg: ui.subtle },
    ...symbolKinds({ ui, syntax }, (kind) => `Aerial${kind}Icon`),
  }),
};
