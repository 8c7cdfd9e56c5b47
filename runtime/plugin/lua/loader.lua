-- Puts a variant on the screen. Its colours file calls `open`, sets 'background', and calls `paint`.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]loader$")
local api = vim.api

local M = {}

---What `setup()` was last given.
---@type Checked?
M.user = nil

---@type Theme
local theme

---Reads a variant, and returns its background.
---@param variant string
function M.open(variant)
  theme = require(root .. ".theme")(variant, M.user)
  return theme.recolored and theme.work_out_colors().background or theme.data.background
end

---The nearest of 256 colours. The build lists those of its own colours, so that most loads need no maths.
local function nearest(hex, taken)
  for _, index in ipairs(theme.data.nearest[hex] or {}) do
    if not (taken and vim.tbl_contains(taken, index)) then
      return index
    end
  end
  return require(root .. ".xterm").nearest(hex, taken)
end

---Gives the function from a look to the table that `nvim_set_hl` takes.
local function spec_maker()
  local function with_hexes(look)
    local spec = {}
    for key, value in pairs(look) do
      spec[key] = value
    end
    spec.fg, spec.bg, spec.sp = look.fg and look.fg.hex, look.bg and look.bg.hex, look.sp and look.sp.hex
    return spec
  end
  local normal, specs = theme.shown("Normal"), {}
  local indexes_of = require(root .. ".cterm").model(function(name)
    local look = theme.shown(name)
    return look and with_hexes(look)
  end, theme.ground and theme.ground.hex or theme.data.ground, nearest)

  return function(look)
    local spec = specs[look]
    if not spec then
      spec = with_hexes(look)
      spec.ctermfg, spec.ctermbg = indexes_of(spec, look == normal and "Normal" or nil)
      if look.cterm then
        -- An empty table would be read as a list.
        spec.cterm = { bold = false }
        for _, style in ipairs(look.cterm) do
          spec.cterm[style] = true
        end
      end
      specs[look] = spec
    end
    return spec
  end
end

---Gives the function that sets one group.
local function setter()
  local groups, spec_of, set_hl = theme.groups, spec_maker(), api.nvim_set_hl
  local function set(name, look)
    local spec = look.link and look or spec_of(look)
    set_hl(0, name, spec)
    -- An empty group would still take a plugin's default link.
    if next(spec) == nil and name ~= "Normal" then
      api.nvim_command("highlight clear " .. name .. " | highlight! link " .. name .. " NONE")
    end
  end
  if vim.fn.has("nvim-0.12") == 0 then
    set = require(root .. ".older")(theme, set)
  end
  return function(name, look)
    look = look or groups[name]
    -- The screen is painted from Normal's own attributes, whatever it links to.
    return look and set(name, name == "Normal" and look.link and (theme.shown(name) or {}) or look)
  end
end

---The user's own terminal colours, while ours stand in their place. False is none.
local replaced = {}

---Undoes what `:highlight clear` does not, and returns the emptied group of our autocommands.
local function leave()
  for name, value in pairs(replaced) do
    vim.g[name] = value or nil
  end
  replaced = {}
  return api.nvim_create_augroup("colors_" .. theme.plugin.prefix, {})
end

local function before_another(event)
  local name = event.match
  -- The event also comes for a name that does not exist.
  if name == vim.g.colors_name or vim.tbl_contains(vim.fn.getcompletion(name, "color"), name) then
    leave()
  end
end

---Sets the groups and the terminal colours of the variant that was opened.
function M.paint()
  local group = leave()
  local adjust = (M.user or theme.data.is_adjusted) and require(root .. ".adjust")
  local finish = adjust and adjust.apply(theme)
  local set = setter()
  set("Normal")
  for name in pairs(theme.part("")) do
    if name ~= "Normal" then
      set(name)
    end
  end

  for at, hex in ipairs(theme.settings.terminal_colors and (theme.ansi or theme.data.ansi) or {}) do
    local name = "terminal_color_" .. at - 1
    replaced[name] = vim.g[name] or false
    api.nvim_set_var(name, hex)
  end
  api.nvim_create_autocmd("ColorSchemePre", { group = group, callback = before_another })
  if theme.plugin.modules[1] then
    require(root .. ".modules")(theme, set, group)
  end
  if finish then
    finish(set)
  end
end

return M
