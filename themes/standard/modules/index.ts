import type { StandardModule } from "../contract.ts";
import { c } from "./languages/c.ts";
import { css } from "./languages/css.ts";
import { diff } from "./languages/diff.ts";
import { gitcommit } from "./languages/gitcommit.ts";
import { go } from "./languages/go.ts";
import { help } from "./languages/help.ts";
import { html } from "./languages/html.ts";
import { java } from "./languages/java.ts";
import { javascript } from "./languages/javascript.ts";
import { json } from "./languages/json.ts";
import { lua } from "./languages/lua.ts";
import { make } from "./languages/make.ts";
import { markdown } from "./languages/markdown.ts";
import { python } from "./languages/python.ts";
import { qf } from "./languages/qf.ts";
import { ruby } from "./languages/ruby.ts";
import { rust } from "./languages/rust.ts";
import { sh } from "./languages/sh.ts";
import { tex } from "./languages/tex.ts";
import { toml } from "./languages/toml.ts";
import { typescript } from "./languages/typescript.ts";
import { vim } from "./languages/vim.ts";
import { xml } from "./languages/xml.ts";
import { yaml } from "./languages/yaml.ts";
import { aerial } from "./plugins/aerial.ts";
import { ale } from "./plugins/ale.ts";
import { barbar } from "./plugins/barbar.ts";
import { blink } from "./plugins/blink.ts";
import { bqf } from "./plugins/bqf.ts";
import { bufferline } from "./plugins/bufferline.ts";
import { cmp } from "./plugins/cmp.ts";
import { coc } from "./plugins/coc.ts";
import { copilot } from "./plugins/copilot.ts";
import { dapUi } from "./plugins/dap-ui.ts";
import { dashboard } from "./plugins/dashboard.ts";
import { diffview } from "./plugins/diffview.ts";
import { easymotion } from "./plugins/easymotion.ts";
import { flash } from "./plugins/flash.ts";
import { fugitive } from "./plugins/fugitive.ts";
import { fzfLua } from "./plugins/fzf-lua.ts";
import { gitgutter } from "./plugins/gitgutter.ts";
import { gitsigns } from "./plugins/gitsigns.ts";
import { grugFar } from "./plugins/grug-far.ts";
import { hop } from "./plugins/hop.ts";
import { illuminate } from "./plugins/illuminate.ts";
import { indentBlankline } from "./plugins/indent-blankline.ts";
import { lazy } from "./plugins/lazy.ts";
import { leap } from "./plugins/leap.ts";
import { mason } from "./plugins/mason.ts";
import { matchup } from "./plugins/matchup.ts";
import { mini } from "./plugins/mini.ts";
import { navic } from "./plugins/navic.ts";
import { neoTree } from "./plugins/neo-tree.ts";
import { neogit } from "./plugins/neogit.ts";
import { neotest } from "./plugins/neotest.ts";
import { nerdtree } from "./plugins/nerdtree.ts";
import { noice } from "./plugins/noice.ts";
import { notify } from "./plugins/notify.ts";
import { nvimTree } from "./plugins/nvim-tree.ts";
import { oil } from "./plugins/oil.ts";
import { rainbowDelimiters } from "./plugins/rainbow-delimiters.ts";
import { renderMarkdown } from "./plugins/render-markdown.ts";
import { signify } from "./plugins/signify.ts";
import { snacks } from "./plugins/snacks.ts";
import { sneak } from "./plugins/sneak.ts";
import { startify } from "./plugins/startify.ts";
import { surround } from "./plugins/surround.ts";
import { telescope } from "./plugins/telescope.ts";
import { treesitterContext } from "./plugins/treesitter-context.ts";
import { trouble } from "./plugins/trouble.ts";
import { ufo } from "./plugins/ufo.ts";
import { undotree } from "./plugins/undotree.ts";
import { whichKey } from "./plugins/which-key.ts";

/** The modules of `standard`, by the name that `options.modules` switches them with. */
export const modules = {
  aerial,
  ale,
  barbar,
  blink,
  bqf,
  bufferline,
  cmp,
  coc,
  copilot,
  dap_ui: dapUi,
  dashboard,
  diffview,
  easymotion,
  flash,
  fugitive,
  fzf_lua: fzfLua,
  gitgutter,
  gitsigns,
  grug_far: grugFar,
  hop,
  illuminate,
  indent_blankline: indentBlankline,
  lazy,
  leap,
  mason,
  matchup,
  mini,
  navic,
  neo_tree: neoTree,
  neogit,
  neotest,
  nerdtree,
  noice,
  notify,
  nvim_tree: nvimTree,
  oil,
  rainbow_delimiters: rainbowDelimiters,
  render_markdown: renderMarkdown,
  signify,
  snacks,
  sneak,
  startify,
  surround,
  telescope,
  treesitter_context: treesitterContext,
  trouble,
  ufo,
  undotree,
  which_key: whichKey,

  c,
  css,
  diff,
  gitcommit,
  go,
  help,
  html,
  java,
  javascript,
  json,
  lua,
  make,
  markdown,
  python,
  qf,
  ruby,
  rust,
  sh,
  tex,
  toml,
  typescript,
  vim,
  xml,
  yaml,
} satisfies Record<string, StandardModule>;
