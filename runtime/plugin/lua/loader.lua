-- Puts a variant on the screen. Its colours file calls `open`, sets 'background', and calls `paint`.

local root = (...):match("^(.*)[./]loader$")
local open = require(root .. ".data")
local api = vim.api

---A variant, ready to be set. Its groups come in parts: the editor's own (""), and one for each module.
---@class Painter
---@field settings table<string, any>
---@field ansi string[]
---@field paint fun(part: string, when?: fun(name: string): boolean) sets a part's groups, or some of them
---@field finish? fun() what is left to do once the modules are set

local M = {}

---What `setup()` was last given.
---@type Checked?
M.user = nil

---The variant that is being loaded, and what the user's settings make of it.
---@type string, Theme?
local variant, theme

---Reads a variant. Returns its background, unless it is as it was built.
---@param name string
function M.open(name)
  variant, theme = name, M.user and require(root .. ".theme")(name, M.user)
  if theme and theme.background ~= theme.data.background then
    theme = require(root .. ".api").suited(theme)
  end
  return theme and theme.background
end

local function set(name, spec)
  api.nvim_set_hl(0, name, spec)
  -- An empty group would still take a plugin's default link.
  if next(spec) == nil and name ~= "Normal" then
    api.nvim_command("highlight clear " .. name .. " | highlight! link " .. name .. " NONE")
  end
end

---A variant as it was built. No group is read until a module is needed.
---@return Painter
local function as_built(name)
  local path = "variants/" .. name:gsub("%W", "_")
  local data, paint = open(path), nil
  local function first_paint()
    if data.is_plain and vim.fn.has("nvim-0.10") == 1 then
      return require(root .. ".as_built")(path, data, set)
    end
    return require(root .. ".painter")(require(root .. ".theme")(name), set).paint
  end
  return {
    settings = data.defaults,
    ansi = data.ansi,
    paint = function(part, when)
      paint = paint or first_paint()
      paint(part, when)
    end,
  }
end

---The user's own terminal colours, while ours stand in their place. False is none.
local replaced = {}

---Undoes what `:highlight clear` does not, and returns the emptied group of our autocommands.
local function leave(prefix)
  for name, value in pairs(replaced) do
    vim.g[name] = value or nil
  end
  replaced = {}
  return api.nvim_create_augroup("colors_" .. prefix, {})
end

---Sets the groups and the terminal colours of the variant that was opened. Returns false if it is as it was built:
---then the editor's own groups are left to the colours file, whose commands are the quicker way.
function M.paint()
  local finders = open("finders")
  local group = leave(finders.prefix)
  local painter = theme and require(root .. ".painter")(theme, set) or as_built(variant)
  if theme then
    painter.paint("")
  end
  if painter.settings.terminal_colors then
    for at, hex in ipairs(painter.ansi) do
      local name = "terminal_color_" .. at - 1
      replaced[name] = vim.g[name] or false
      api.nvim_set_var(name, hex)
    end
  end
  api.nvim_create_autocmd("ColorSchemePre", {
    group = group,
    callback = function(event)
      local name = event.match
      -- The event also comes for a name that does not exist.
      if name == vim.g.colors_name or vim.tbl_contains(vim.fn.getcompletion(name, "color"), name) then
        leave(finders.prefix)
      end
    end,
  })
  require(root .. ".modules").load(painter, finders, group)
  if painter.finish then
    painter.finish()
  end
  return theme ~= nil
end

return M
