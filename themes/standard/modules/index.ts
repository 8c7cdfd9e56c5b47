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
import { alpha } from "./plugins/alpha.ts";
import { avante } from "./plugins/avante.ts";
import { barbar } from "./plugins/barbar.ts";
import { beacon } from "./plugins/beacon.ts";
import { betterWhitespace } from "./plugins/better-whitespace.ts";
import { blink } from "./plugins/blink.ts";
import { blinkIndent } from "./plugins/blink-indent.ts";
import { blinkPairs } from "./plugins/blink-pairs.ts";
import { bqf } from "./plugins/bqf.ts";
import { bufferline } from "./plugins/bufferline.ts";
import { cmp } from "./plugins/cmp.ts";
import { coc } from "./plugins/coc.ts";
import { codeium } from "./plugins/codeium.ts";
import { colorfulWinsep } from "./plugins/colorful-winsep.ts";
import { copilot } from "./plugins/copilot.ts";
import { coverage } from "./plugins/coverage.ts";
import { dadbodUi } from "./plugins/dadbod-ui.ts";
import { dap } from "./plugins/dap.ts";
import { dapUi } from "./plugins/dap-ui.ts";
import { dapView } from "./plugins/dap-view.ts";
import { dashboard } from "./plugins/dashboard.ts";
import { diffview } from "./plugins/diffview.ts";
import { dropbar } from "./plugins/dropbar.ts";
import { easymotion } from "./plugins/easymotion.ts";
import { fern } from "./plugins/fern.ts";
import { flash } from "./plugins/flash.ts";
import { fugitive } from "./plugins/fugitive.ts";
import { fzfLua } from "./plugins/fzf-lua.ts";
import { gitConflict } from "./plugins/git-conflict.ts";
import { gitMessenger } from "./plugins/git-messenger.ts";
import { gitgraph } from "./plugins/gitgraph.ts";
import { gitgutter } from "./plugins/gitgutter.ts";
import { gitsigns } from "./plugins/gitsigns.ts";
import { glyphPalette } from "./plugins/glyph-palette.ts";
import { grugFar } from "./plugins/grug-far.ts";
import { harpoon } from "./plugins/harpoon.ts";
import { headlines } from "./plugins/headlines.ts";
import { hlslens } from "./plugins/hlslens.ts";
import { hop } from "./plugins/hop.ts";
import { illuminate } from "./plugins/illuminate.ts";
import { indentBlankline } from "./plugins/indent-blankline.ts";
import { indentmini } from "./plugins/indentmini.ts";
import { lazy } from "./plugins/lazy.ts";
import { leap } from "./plugins/leap.ts";
import { lightspeed } from "./plugins/lightspeed.ts";
import { lir } from "./plugins/lir.ts";
import { lspsaga } from "./plugins/lspsaga.ts";
import { markview } from "./plugins/markview.ts";
import { mason } from "./plugins/mason.ts";
import { matchup } from "./plugins/matchup.ts";
import { mini } from "./plugins/mini.ts";
import { modes } from "./plugins/modes.ts";
import { multicursor } from "./plugins/multicursor.ts";
import { navic } from "./plugins/navic.ts";
import { neoTree } from "./plugins/neo-tree.ts";
import { neogit } from "./plugins/neogit.ts";
import { neotest } from "./plugins/neotest.ts";
import { nerdtree } from "./plugins/nerdtree.ts";
import { noice } from "./plugins/noice.ts";
import { notifier } from "./plugins/notifier.ts";
import { notify } from "./plugins/notify.ts";
import { nvimTree } from "./plugins/nvim-tree.ts";
import { octo } from "./plugins/octo.ts";
import { oil } from "./plugins/oil.ts";
import { outline } from "./plugins/outline.ts";
import { overseer } from "./plugins/overseer.ts";
import { pounce } from "./plugins/pounce.ts";
import { quickScope } from "./plugins/quick-scope.ts";
import { rainbowDelimiters } from "./plugins/rainbow-delimiters.ts";
import { renderMarkdown } from "./plugins/render-markdown.ts";
import { sandwich } from "./plugins/sandwich.ts";
import { satellite } from "./plugins/satellite.ts";
import { scrollbar } from "./plugins/scrollbar.ts";
import { scrollview } from "./plugins/scrollview.ts";
import { sidekick } from "./plugins/sidekick.ts";
import { signify } from "./plugins/signify.ts";
import { snacks } from "./plugins/snacks.ts";
import { sneak } from "./plugins/sneak.ts";
import { startify } from "./plugins/startify.ts";
import { surround } from "./plugins/surround.ts";
import { tagbar } from "./plugins/tagbar.ts";
import { telekasten } from "./plugins/telekasten.ts";
import { telescope } from "./plugins/telescope.ts";
import { treesitterContext } from "./plugins/treesitter-context.ts";
import { trouble } from "./plugins/trouble.ts";
import { ufo } from "./plugins/ufo.ts";
import { undotree } from "./plugins/undotree.ts";
import { vimwiki } from "./plugins/vimwiki.ts";
import { whichKey } from "./plugins/which-key.ts";
import { windowPicker } from "./plugins/window-picker.ts";
import { yanky } from "./plugins/yanky.ts";

/** The modules of `standard`, by the name that `options.modules` switches them with. */
export const modules = {
  aerial,
  ale,
  alpha,
  avante,
  barbar,
  beacon,
  better_whitespace: betterWhitespace,
  blink,
  blink_indent: blinkIndent,
  blink_pairs: blinkPairs,
  bqf,
  bufferline,
  cmp,
  coc,
  codeium,
  colorful_winsep: colorfulWinsep,
  copilot,
  coverage,
  dadbod_ui: dadbodUi,
  dap,
  dap_ui: dapUi,
  dap_view: dapView,
  dashboard,
  diffview,
  dropbar,
  easymotion,
  fern,
  flash,
  fugitive,
  fzf_lua: fzfLua,
  git_conflict: gitConflict,
  git_messenger: gitMessenger,
  gitgraph,
  gitgutter,
  gitsigns,
  glyph_palette: glyphPalette,
  grug_far: grugFar,
  harpoon,
  headlines,
  hlslens,
  hop,
  illuminate,
  indent_blankline: indentBlankline,
  indentmini,
  lazy,
  leap,
  lightspeed,
  lir,
  lspsaga,
  markview,
  mason,
  matchup,
  mini,
  modes,
  multicursor,
  navic,
  neo_tree: neoTree,
  neogit,
  neotest,
  nerdtree,
  noice,
  notifier,
  notify,
  nvim_tree: nvimTree,
  octo,
  oil,
  outline,
  overseer,
  pounce,
  quick_scope: quickScope,
  rainbow_delimiters: rainbowDelimiters,
  render_markdown: renderMarkdown,
  sandwich,
  satellite,
  scrollbar,
  scrollview,
  sidekick,
  signify,
  snacks,
  sneak,
  startify,
  surround,
  tagbar,
  telekasten,
  telescope,
  treesitter_context: treesitterContext,
  trouble,
  ufo,
  undotree,
  vimwiki,
  which_key: whichKey,
  window_picker: windowPicker,
  yanky,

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
