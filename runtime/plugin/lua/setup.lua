-- Takes the user's options, and shows them if the colourscheme is in use.

local root = (...):match("^(.*)[./]setup$")

---@param options any
return function(options)
  local plugin, problems = require(root .. ".data")("plugin"), root .. ".problems"
  if package.loaded[problems] then
    package.loaded[problems].reset()
  end
  if options == nil then
    options = {}
  end
  if plugin.before_setup and type(options) == "table" then
    options = require(root .. ".api").translated(options, plugin.before_setup)
  end
  local user = require(root .. ".check").options(options, plugin.schema)
  local settings, chosen = user.settings, vim.empty_dict()
  require(root .. ".loader").user = (next(settings) or user.palette or user.roles or user.overrides) and user or nil
  for _, side in ipairs({ "dark", "light" }) do
    local name = settings["variants." .. side]
    chosen[side] = name and plugin.aliases[name]
  end
  vim.g[plugin.prefix .. "#variants"] = chosen

  for name in pairs(plugin.names) do
    local variable = "g:lightline#colorscheme#" .. name:gsub("%W", "_") .. "#palette"
    if vim.fn.exists(variable) == 1 then
      require(root .. ".api").refresh_lightline(plugin, name, variable)
    end
  end
  if plugin.names[vim.g.colors_name or ""] then
    vim.cmd("colorscheme " .. vim.g.colors_name)
  end
  if package.loaded[problems] then
    package.loaded[problems].report(plugin.name)
  end
end
