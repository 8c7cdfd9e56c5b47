-- Puts a variant on the screen under the user's settings. Its colours file calls `open`, sets 'background', and calls
-- `paint`. Without settings it needs neither: it has the editor's own groups itself, and asks modules.lua for the rest.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]loader$")

local M = {}

---What `setup()` was last given.
---@type Checked?
M.user = nil

---@param look Look
local function with_hexes(look)
  local spec = {}
  for key, value in pairs(look) do
    spec[key] = type(value) == "table" and value.hex or value
  end
  return spec
end

---Gives the function from a look to its spec.
---@param theme Theme
local function spec_maker(theme)
  -- The build lists the nearest indexes of its own colours, so that most loads need no maths.
  local listed = theme.data.nearest
  local function nearest(hex, taken)
    local indexes = listed[hex]
    for at = 1, indexes and #indexes or 0 do
      if not (taken and taken[indexes[at]]) then
        return indexes[at]
      end
    end
    return require(root .. ".xterm").nearest(hex, taken)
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

---Applies a theme's settings. Gives the function that sets a part, and the one to call once the modules are set.
---@param theme Theme
---@return PaintPart, function
function M.painter(theme)
  local finish = theme.is_adjusted and require(root .. ".adjust").apply(theme)
  local groups, spec_of, set_spec = theme.groups, spec_maker(theme), require(root .. ".parts").set

  local function set(name, look)
    set_spec(name, look.link and look or spec_of(look))
  end
  if vim.fn.has("nvim-0.12") == 0 then
    set = require(root .. ".older")(theme, set)
  end
  local function set_group(name)
    local look = groups[name]
    if look and name == "Normal" then
      -- The screen is painted from Normal's own attributes, whatever it links to.
      set(name, theme.shown(name) or {})
    elseif look then
      set(name, look)
    end
  end

  local function paint(part, when)
    if part == "" then
      set_group("Normal")
    end
    for name in pairs(theme.part(part)) do
      if (name ~= "Normal" or part ~= "") and (not when or when(name)) then
        set_group(name)
      end
    end
  end
  return paint, function()
    finish(set_group)
  end
end

---@type Theme
local opened

---Reads a variant, and returns its background.
---@param variant string
function M.open(variant)
  opened = require(root .. ".theme")(variant, M.user)
  if opened.background ~= opened.data.background then
    opened = require(root .. ".api").suited(opened)
  end
  return opened.background
end

---Sets the groups of the variant that was opened, and returns the variables for its terminal colours.
---@return table<string, string>
function M.paint()
  local theme = opened
  local paint, finish = M.painter(theme)
  paint("")
  require(root .. ".modules").load(theme.name, theme.settings, paint)
  finish()
  local variables = vim.empty_dict()
  if theme.settings.terminal_colors then
    for at, hex in ipairs(theme.ansi or theme.data.ansi) do
      variables["terminal_color_" .. at - 1] = hex
    end
  end
  return variables
end

return M
