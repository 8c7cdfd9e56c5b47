import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** beacon.nvim, which flashes the cursor after a jump. */
export const beacon: StandardModule = {
  url: "https://github.com/DanilaMihailov/beacon.nvim",
  groups: ({ roles: { ui } }) => ({
    Beacon: badge(ui.accent, ui),
  }),
};
