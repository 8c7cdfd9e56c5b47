import type { StandardModule } from "../../contract.ts";

/** NERDTree, the file tree. */
export const nerdtree: StandardModule = {
  url: "https://github.com/preservim/nerdtree",
  groups: ({ roles: { ui, syntax, diag, git } }) => ({
    NERDTreeCWD: { link: "Title" },
    NERDTreeUp: { fg: ui.muted },
    NERDTreeDirSlash: { link: "Directory" },
    NERDTreeOpenable: { fg: ui.muted },
    NERDTreeClosable: { fg: ui.muted },
    NERDTreeFile: { fg: ui.fg },
    NERDTreeExecFile: { fg: diag.ok },
    NERDTreeLinkFile: { fg: ui.link },
    NERDTreeLinkDir: { fg: ui.link },
    NERDTreeLinkTarget: { fg: ui.muted },
    NERDTreeFlags: { fg: git.change },
    NERDTreeHelp: { fg: ui.subtle },
    NERDTreeHelpKey: { fg: syntax.special },
    NERDTreeHelpTitle: { link: "Title" },
  }),
};
