-- Puts a variant on the screen. Its colours file calls `open`, sets 'background', and calls `paint`.

local root = (...):match("^(.*)[./]loader$")
local open = require(root .. ".data")
local api = vim.api

---A variant, ready to be set. Its groups come in parts: the editor's own (""), and one for each module.
---@class Painter
---@field core table core.json
---@field settings table<string, any>
---@field ansi string[]
---@field paint fun(part: string, when?: fun(name: string): boolean) sets a part's groups, or some of them
---@field finish? fun() what is left to do once the modules are set

local M = {}

---What `setup()` was last given.
---@type Checked?
M.user = nil

---@type Painter
local painter

local function set(name, spec)
  api.nvim_set_hl(0, name, spec)
  -- An empty group would still take a plugin's default link.
  if next(spec) == nil and name ~= "Normal" then
    api.nvim_command("highlight clear " .. name .. " | highlight! link " .. name .. " NONE")
  end
end

---The variant that is being loaded, unless it is as it was built.
---@type Theme?
local theme

---Reads a variant, and returns its background.
---@param variant string
function M.open(variant)
  local path = "variants/" .. variant:gsub("%W", "_")
  local data = open(path)
  if not M.user and data.cterm and vim.fn.has("nvim-0.10") == 1 then
    theme, painter = nil, require(root .. ".as_built")(path, data, set)
    return data.background
  end
  theme = require(root .. ".theme")(variant, M.user)
  if theme.background ~= theme.data.background then
    theme = require(root .. ".api").suited(theme)
  end
  return theme.background
end

---The user's own terminal colours, while ours stand in their place. False is none.
local replaced = {}

---Undoes what `:highlight clear` does not, and returns the emptied group of our autocommands.
local function leave()
  for name, value in pairs(replaced) do
    vim.g[name] = value or nil
  end
  replaced = {}
  return api.nvim_create_augroup("colors_" .. painter.core.prefix, {})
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
  if theme then
    painter = require(root .. ".painter")(theme, set)
  end
  local group = leave()
  painter.paint("")
  if painter.settings.terminal_colors then
    for at, hex in ipairs(painter.ansi) do
      local name = "terminal_color_" .. at - 1
      replaced[name] = vim.g[name] or false
      api.nvim_set_var(name, hex)
    end
  end
  api.nvim_create_autocmd("ColorSchemePre", { group = group, callback = before_another })
  require(root .. ".modules").load(painter, group)
  if painter.finish then
    painter.finish()
  end
end

return M
