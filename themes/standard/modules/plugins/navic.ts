import type { StandardModule } from "../../contract.ts";
import { symbolKinds } from "../kinds.ts";

/** nvim-navic, the breadcrumbs. */
export const navic: StandardModule = {
  url: "https://github.com/SmiteshP/nvim-navic",
  groups: ({ roles: { ui, syntax } }) => ({
    NavicText: { fg: ui.subtle },
    NavicSeparator: { fg: ui.muted },
    ...symbolKinds({ ui, syntax }, (kind) => `NavicIcons${kind}`),
  }),
};
