import type { StandardModule } from "../../contract.ts";

/** satellite.nvim, the scroll bar. */
export const satellite: StandardModule = {
  url: "https://github.com/lewis6991/satellite.nvim",
  groups: ({ roles: { ui, syntax, hue } }) => ({
    SatelliteBar: { bg: ui.raised },
    SatelliteCursor: { fg: ui.subtle },
    SatelliteSearch: { fg: hue.yellow },
    SatelliteSearchCurrent: { fg: hue.orange },
    SatelliteMark: { fg: syntax.special },
  }),
};
