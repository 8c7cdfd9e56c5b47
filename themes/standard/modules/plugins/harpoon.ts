import type { StandardModule } from "../../contract.ts";

/** Harpoon's menu of marked files. Harpoon 2 draws a plain float, and has no groups. */
export const harpoon: StandardModule = {
  url: "https://github.com/ThePrimeagen/harpoon",
  groups: ({ roles: { ui } }) => ({
    HarpoonWindow: { link: "NormalFloat" },
    HarpoonBorder: { link: "FloatBorder" },
    HarpoonCurrentFile: { fg: ui.match, bold: true },
  }),
};
