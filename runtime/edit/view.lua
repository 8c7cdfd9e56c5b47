-- What `themewright edit` shows: the colourscheme, diagnostics, and the paint on names and colours.
local folder = ...
local api = vim.api
local view = {}

local foreign = dofile(folder .. "/foreign-groups.lua")
local lualine = dofile(folder .. "/lualine.lua")

local notes_space = api.nvim_create_namespace("themewright")
local marks_space = api.nvim_create_namespace("themewright.marks")
-- Above tree-sitter and semantic tokens, below diagnostics.
local PRIORITY = 140

-- The colourscheme from before the preview, and the latest good state of the theme.
local before, draft
-- Whether the draft is the colourscheme, and whether Neovim has since loaded other colours under its name.
local is_showing, is_stale, is_applying
-- Neovim never frees a highlight group, so the colours in the text share a numbered set of them.
local swatches = {}

vim.diagnostic.config({
  virtual_text = {
    -- The usual square would look like a swatch.
    prefix = "«",
    -- Room is short at the end of a line, which names the group anyway.
    format = function(diagnostic)
      return diagnostic.message:match("^[^:]+: (#.*)") or diagnostic.message
    end,
  },
  -- An underline would hide the styles that the line is painted in.
  underline = false,
  update_in_insert = true,
  -- A line has room for one message and one sign, which must be the error's.
  severity_sort = true,
}, notes_space)

local function define_paints()
  local normal = api.nvim_get_hl(0, { name = "Normal" })
  api.nvim_set_hl(0, "ThemewrightPlain", { fg = normal.fg, ctermfg = normal.ctermfg, nocombine = true })
  for number, swatch in ipairs(swatches) do
    local fill = { fg = swatch.ink, bg = swatch.hex, ctermfg = swatch.inkIndex, ctermbg = swatch.index }
    api.nvim_set_hl(0, "ThemewrightFill" .. number, fill)
    api.nvim_set_hl(0, "ThemewrightDot" .. number, { fg = swatch.hex, ctermfg = swatch.index })
  end
end

-- Runs work that loads colours, without the preview taking its events for someone else's.
local function applying(work)
  is_applying = true
  local ok, failure = pcall(work)
  is_applying = false
  assert(ok, failure)
end

local function load_draft()
  if not before then
    before = { name = vim.g.colors_name, background = vim.o.background }
    foreign.tell_from(before.name)
  end
  local event = { pattern = draft.name, modeline = false }
  local load_theme = assert(loadstring(draft.colorscheme, "=themewright"))
  -- LuaJIT would keep every version of the theme alive, in the traces that it compiles from them.
  if jit then
    jit.off(load_theme)
  end
  foreign.save()
  api.nvim_exec_autocmds("ColorSchemePre", event)
  load_theme()
  foreign.note_theme()
  define_paints()
  lualine.show(draft, before.name)
  api.nvim_exec_autocmds("ColorScheme", event)
  foreign.put_back()
end

--- Loads a state of the theme as :colorscheme would, so that plugins set their own groups again.
function view.apply(state)
  if is_showing and not is_stale and vim.deep_equal(state, draft) then
    return
  end
  draft, is_showing, is_stale = state, true, false
  applying(load_draft)
end

--- Brings the draft back after a change of 'background', for which Neovim loads the last build or its own defaults.
function view.renew()
  if is_applying or not is_showing then
    return
  end
  is_stale = true
  -- Neovim is still in the middle of its own loading.
  vim.schedule(function()
    if is_showing and is_stale then
      view.apply(draft)
    end
  end)
end

--- Notes that a colourscheme is about to load. Under the theme's name it is the draft; any other stays until a change.
function view.loading(name)
  if draft and not is_applying then
    foreign.save()
    is_showing = name == draft.name
    if not is_showing then
      lualine.release()
    end
    view.renew()
  end
end

--- Notes that a colourscheme has loaded.
function view.loaded()
  if draft and not is_applying then
    foreign.note_theme()
  end
end

local function paint(buffer, marks)
  api.nvim_buf_clear_namespace(buffer, marks_space, 0, -1)
  for _, mark in ipairs(marks) do
    local kind, row, from, to, what = unpack(mark)
    local function add(options)
      options.strict = false
      api.nvim_buf_set_extmark(buffer, marks_space, row, from, options)
    end
    if kind == "dot" then
      add({ virt_text = { { "■ ", "ThemewrightDot" .. what } }, virt_text_pos = "inline", hl_mode = "combine" })
    else
      -- What the group leaves unset must not show the file's own syntax colours.
      add({ end_col = to, hl_group = "ThemewrightPlain", priority = PRIORITY })
      add({ end_col = to, hl_group = kind == "fill" and "ThemewrightFill" .. what or what, priority = PRIORITY + 1 })
    end
  end
end

local function diagnostics_in(file, buffer, notes)
  local diagnostics = {}
  for _, note in ipairs(notes) do
    if note.file == file then
      local row = math.min(note.line, api.nvim_buf_line_count(buffer)) - 1
      local text = api.nvim_buf_get_lines(buffer, row, row + 1, true)[1]
      table.insert(diagnostics, {
        lnum = row,
        col = #text:match("^%s*"),
        end_col = #text,
        severity = vim.diagnostic.severity[note.severity == "error" and "ERROR" or "WARN"],
        message = note.message,
        code = note.rule,
        source = "themewright",
      })
    end
  end
  return diagnostics
end

--- Shows diagnostics, and paints the text. Without `painting`, the old paint stays.
function view.annotate(buffers, notes, painting)
  -- lualine may have been loaded since the colours were.
  if is_showing then
    lualine.show(draft, before.name)
  end
  if painting then
    swatches = painting.swatches
    define_paints()
  end
  for file, buffer in pairs(buffers) do
    vim.diagnostic.set(notes_space, buffer, diagnostics_in(file, buffer, notes))
    if painting then
      paint(buffer, painting.marks[file])
    end
  end
end

--- Takes everything away, and goes back to the colourscheme from before.
function view.restore(buffers)
  vim.diagnostic.reset(notes_space)
  for _, buffer in pairs(buffers) do
    api.nvim_buf_clear_namespace(buffer, marks_space, 0, -1)
  end
  if is_showing then
    is_showing = false
    foreign.save()
    lualine.release()
    vim.g.colors_name = nil
    vim.o.background = before.background
    vim.cmd("highlight clear")
    vim.cmd.colorscheme(before.name or "default")
    foreign.put_back()
  end
end

return view
