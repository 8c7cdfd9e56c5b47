-- Which modules are loaded, and when. Under "auto", a plugin's module is loaded if the plugin is installed, and a
-- language's when its syntax is first needed.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]modules$")
local api, uv = vim.api, vim.uv or vim.loop

local function each_entry(folder, visit)
  local entries = uv.fs_scandir(folder)
  for name in entries and uv.fs_scandir_next or next, entries or {} do
    visit(name)
  end
end

---Calls a function with the folder or the address of each installed plugin, whether or not it has been loaded.
local function each_plugin(visit)
  for _, folder in ipairs(api.nvim_list_runtime_paths()) do
    visit(folder)
  end
  -- vim.pack and mini.deps install optional packages.
  for folder in vim.o.packpath:gmatch("[^,]+") do
    each_entry(folder .. "/pack", function(package)
      each_entry(folder .. "/pack/" .. package .. "/opt", visit)
      each_entry(folder .. "/pack/" .. package .. "/start", visit)
    end)
  end
  local lazy = package.loaded["lazy.core.config"]
  for _, managed in ipairs({ lazy and lazy.plugins or {}, vim.g.plugs or {} }) do
    for name, plugin in pairs(managed) do
      visit(name)
      visit(plugin.url or plugin.uri or name)
    end
  end
end

---@param theme Theme
---@param set fun(name: string) sets one of the theme's groups
---@param group integer for autocommands, which last until the colourscheme is left
return function(theme, set, group)
  local plugin, settings = theme.plugin, theme.settings
  local loaded, finders = {}, plugin.finders

  ---`when` says whether a group is still to be set. Modules that its groups link into come with it.
  local function load(module, when)
    if not loaded[module] and theme.is_on(module) then
      loaded[module] = true
      for name in pairs(module ~= "" and theme.part(module) or {}) do
        if not when or when(name) then
          set(name)
        end
      end
      for _, needed in ipairs(finders.needs[module] or {}) do
        load(needed, when)
      end
    end
  end

  local function load_plugin(path, when)
    -- Packagers write the dots of a name as hyphens.
    local name = path:match("[^/\\]*$"):lower():gsub("%.git$", ""):gsub("[._]", "-")
    for _, module in ipairs(finders.plugins[name] or {}) do
      load(module, when)
    end
    for pattern, modules in pairs(finders.patterns) do
      for _, module in ipairs(name:find(pattern) and modules or {}) do
        load(module, when)
      end
    end
  end

  load("")
  local is_auto = settings.module_default == "auto"
  for _, module in ipairs(plugin.modules) do
    local kind = finders.kinds[module]
    if not (kind and theme.is_on(module) == "auto" or kind == "language" and settings.load_on_filetype) then
      load(module)
    end
  end
  if is_auto then
    each_plugin(load_plugin)
  elseif not settings.load_on_filetype then
    return
  end

  local late
  local function later()
    late = late
      or require(root .. ".late")(theme, group, { set = set, load = load, plugin = load_plugin, each = each_plugin })
    return late
  end
  if api.nvim_get_vvar("vim_did_enter") == 1 or vim.bo.filetype ~= "" or vim.g.syntax_on then
    later().catch_up()
  end
  local function on(event)
    later().on(event)
  end
  api.nvim_create_autocmd({ "FileType", "Syntax", "VimEnter" }, { group = group, callback = on })
  api.nvim_create_autocmd("SourcePre", { group = group, pattern = { "*/syntax/*", "*/plugin/*" }, callback = on })
  api.nvim_create_autocmd("OptionSet", { group = group, pattern = "runtimepath", callback = on })
end
