-- What the plugin's users can ask for beside `setup()`, and the parts of that which few of them need.

local root = (...):match("^(.*)[./]api$")
local loader = require(root .. ".loader")
local open = require(root .. ".data")

local M = {}

---The variant that the plugin's own name loads on a background.
local function follower(plugin, side)
  return (vim.g[plugin.prefix .. "#variants"] or {})[side] or plugin.follows[side]
end

---The colourscheme for a name: a variant's, in full or short, or a background's. By default, the one in use.
local function variant_named(plugin, name)
  local current = vim.g.colors_name
  if name == "" then
    name = plugin.names[current or ""] and current or plugin.name
  end
  local found = plugin.aliases[name]
  if not found and name == plugin.name then
    found = current == name and vim.g[plugin.prefix .. "#shown"] or follower(plugin, vim.o.background)
  end
  found = found or follower(plugin, name)
  if not found then
    local problems, names = require(root .. ".problems"), {}
    for _, full in pairs(plugin.aliases) do
      names[full] = true
    end
    local hint = problems.suggest(name, vim.tbl_keys(names)):gsub("%$help", plugin.name)
    error(plugin.name .. ": " .. problems.show(name) .. " is not a variant." .. hint, 0)
  end
  return found
end

---Under the plugin's own name, a variant that the user's palette has turned from light to dark, or from dark to light,
---gives way to the variant of that side, whose text suits it.
---@param theme Theme
---@return Theme
function M.suited(theme)
  local plugin = theme.plugin
  local other = follower(plugin, theme.background)
  if not vim.g[plugin.prefix .. "#following"] or other == theme.name then
    return theme
  end
  vim.g[plugin.prefix .. "#shown"] = other
  return require(root .. ".theme")(other, loader.user)
end

---The user's options, through the author's function from the ones that users know to ours.
function M.translated(options, module)
  local ok, result = pcall(function()
    return require(module)(options)
  end)
  if not ok then
    require(root .. ".problems").add(module, "failed: " .. tostring(result))
  end
  return ok and result or options
end

---lightline holds on to the palette that it first read, so that variable is changed in place.
function M.refresh_lightline(plugin, name, variable)
  local colors = ('require("%s.statusline").lightline("%s")'):format(root, variant_named(plugin, name))
  vim.cmd(("call extend(%s, luaeval('%s'))"):format(variable, colors))
end

function M.load(variant)
  local plugin = open("plugin")
  local name = (variant == nil or variant == plugin.name) and plugin.name or variant_named(plugin, variant)
  vim.cmd("colorscheme " .. name)
  -- From inside another colours file, `:colorscheme` does nothing.
  if vim.g.colors_name ~= name then
    vim.cmd("runtime colors/" .. name .. ".vim")
  end
end

function M.palette(variant)
  local plugin = open("plugin")
  local theme = require(root .. ".theme")(variant_named(plugin, variant or ""), loader.user)
  local palette = require(root .. ".exports").palette(theme)
  if package.loaded[root .. ".problems"] then
    package.loaded[root .. ".problems"].report(plugin.name)
  end
  return palette
end

---`setup()` for Vim script, whose functions cannot be passed on: each comes as its number in a table.
function M.setup_from_vim(options, caller)
  local function revived(value)
    if type(value) == "table" and value.vim_function then
      return function(...)
        local result = vim.fn[caller](value.vim_function, { ... })
        -- A Vim function that returns nothing returns 0.
        return result ~= 0 and revived(result) or nil
      end
    end
    return type(value) == "table" and vim.tbl_map(revived, value) or value
  end
  require(root .. ".setup")(revived(options))
end

return M
