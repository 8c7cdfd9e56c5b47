-- The functions that `require()` gives to the plugin's users.

local root = (...):match("^(.*)[./]api$")
local loader = require(root .. ".loader")
local open = require(root .. ".data")

local M = {}

---The colourscheme for a name: a variant's, in full or short, or a background's. By default, the one in use.
local function variant_named(plugin, name)
  name = name == "" and plugin.names[vim.g.colors_name or ""] and vim.g.colors_name or name
  local side = (name == "" or name == plugin.name) and vim.o.background or name
  local found = plugin.aliases[name] or (vim.g[plugin.prefix .. "#variants"] or {})[side] or plugin.follows[side]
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

---The author's function from the options that users know to ours.
local function translated(options, module)
  local ok, result = pcall(function()
    return require(module)(options)
  end)
  if not ok then
    require(root .. ".problems").add(module, "failed: " .. tostring(result))
  end
  return ok and result or options
end

---lightline holds on to the palette that it first read, so that is changed in place.
local function refresh_lightline(plugin)
  for name in pairs(plugin.names) do
    local palette = "g:lightline#colorscheme#" .. name:gsub("%W", "_") .. "#palette"
    if vim.fn.exists(palette) == 1 then
      local colors = ('require("%s.statusline").lightline("%s")'):format(root, variant_named(plugin, name))
      vim.cmd(("call extend(%s, luaeval('%s'))"):format(palette, colors))
    end
  end
end

function M.setup(options)
  local plugin, problems = open("plugin"), root .. ".problems"
  if package.loaded[problems] then
    package.loaded[problems].reset()
  end
  options = options == nil and {} or options
  options = plugin.before_setup and type(options) == "table" and translated(options, plugin.before_setup) or options
  local user = require(root .. ".check").options(options, plugin.schema)
  local settings, chosen = user.settings, vim.empty_dict()
  loader.user = (next(settings) or user.palette or user.roles or user.overrides) and user or nil
  chosen.dark, chosen.light = plugin.aliases[settings["variants.dark"]], plugin.aliases[settings["variants.light"]]
  vim.g[plugin.prefix .. "#variants"] = chosen
  refresh_lightline(plugin)
  if plugin.names[vim.g.colors_name or ""] then
    vim.cmd("colorscheme " .. vim.g.colors_name)
  end
  return package.loaded[problems] and package.loaded[problems].report(plugin.name) or nil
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
  local palette = require(root .. ".derived").palette(theme)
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
  M.setup(revived(options))
end

return M
