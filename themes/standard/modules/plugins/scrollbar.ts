import type { StandardModule } from "../../contract.ts";
import { inked } from "../fills.ts";

/** nvim-scrollbar. It writes over these unless its `set_highlights` is off. */
export const scrollbar: StandardModule = {
  url: "https://github.com/petertriho/nvim-scrollbar",
  groups: ({ roles: { ui, diag, git, hue } }) => ({
    ScrollbarHandle: { bg: ui.raised },
    ...Object.fromEntries(
      Object.entries({
        Cursor: ui.subtle,
        Search: hue.orange,
        Error: diag.error,
        Warn: diag.warn,
        Info: diag.info,
        Hint: diag.hint,
        Misc: ui.subtle,
        GitAdd: git.add,
        GitChange: git.change,
        GitDelete: git.delete,
      }).flatMap(([mark, fg]) => [
        [`Scrollbar${mark}`, { fg }],
        [`Scrollbar${mark}Handle`, inked(fg, ui.raised)],
      ]),
    ),
  }),
};
