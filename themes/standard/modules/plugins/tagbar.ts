import type { StandardModule } from "../../contract.ts";

/** Tagbar, the outline of tags. */
export const tagbar: StandardModule = {
  url: "https://github.com/preservim/tagbar",
  groups: ({ roles: { ui, diag } }) => ({
    TagbarAccessPublic: { fg: diag.ok },
    TagbarAccessProtected: { fg: diag.warn },
    TagbarAccessPrivate: { fg: diag.error },
    TagbarFoldIcon: { fg: ui.muted },
    TagbarHighlight: { bg: ui.raised, bold: true },
  }),
};
