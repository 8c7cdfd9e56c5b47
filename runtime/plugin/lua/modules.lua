-- Which modules are loaded, and when. Under "auto", a plugin's module is loaded if the plugin is installed, and a
-- language's when its syntax is first needed.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]modules$")
local open = require(root .. ".data")
local api, uv = vim.api, vim.uv or vim.loop

local M = {}

---Sets the groups of a part, or those for which `when` holds. A part is a module, or "" for the editor's own groups.
---@alias PaintPart fun(part: string, when?: fun(name: string): boolean)

---Sets one group.
---@param spec table as `nvim_set_hl` takes it
function M.set(name, spec)
  api.nvim_set_hl(0, name, spec)
  -- An empty group would still take a plugin's default link.
  if next(spec) == nil and name ~= "Normal" then
    api.nvim_command("highlight clear " .. name .. " | highlight! link " .. name .. " NONE")
  end
end

---Whether a module is on: true, false or "auto". The editor's own groups always are.
function M.is_on(settings, module)
  local chosen = module == "" or settings["modules." .. module .. ".enable"]
  if chosen == nil then
    return settings.module_default
  end
  return chosen
end

local function each_entry(folder, visit)
  -- Most of these folders do not exist, and a scan that fails takes longer than asking.
  local entries = uv.fs_access(folder, "R") and uv.fs_scandir(folder)
  if entries then
    for name in uv.fs_scandir_next, entries do
      visit(name)
    end
  end
end

---Calls a function with the folder or the address of each installed plugin, whether or not it has been loaded.
function M.each_plugin(visit)
  -- These include the packages that load at start-up.
  for _, folder in ipairs(api.nvim_list_runtime_paths()) do
    visit(folder)
  end
  -- vim.pack and mini.deps install optional packages. None does so under "after", or among the editor's own.
  for folder in vim.o.packpath:gmatch("[^,]+") do
    if folder:sub(-6) ~= "/after" and folder ~= os.getenv("VIMRUNTIME") then
      each_entry(folder .. "/pack", function(package)
        each_entry(folder .. "/pack/" .. package .. "/opt", visit)
      end)
    end
  end
  local lazy = package.loaded["lazy.core.config"]
  for _, managed in ipairs({ lazy and lazy.plugins or {}, vim.g.plugs or {} }) do
    for name, plugin in pairs(managed) do
      visit(name)
      visit(plugin.url or plugin.uri or name)
    end
  end
end

---The modules that are wanted whatever is installed.
local function wanted(finders, settings)
  local names = { unpack(settings.module_default == true and open("lookups").modules or finders.always) }
  for key, value in pairs(settings) do
    names[#names + 1] = value == true and key:match("^modules%.(.*)%.enable$") or nil
  end
  return names
end

---Sets the modules that are needed now, and has the others follow when they are.
---@param variant string
---@param settings table<string, any>
---@param paint? PaintPart by default, as the variant was built
function M.load(variant, settings, paint)
  -- In this file, the modules for a plugin stand under its folder's name, after a slash.
  local finders, loaded = open("finders"), { [""] = true }

  local function paint_part(part, when)
    paint = paint or require(root .. ".as_built")(variant)
    paint(part, when)
  end

  ---`when` says whether a group is still to be set. Modules that their groups link into come with them.
  local function load(modules, when)
    for at = 1, modules and #modules or 0 do
      local module = modules[at]
      if not loaded[module] and M.is_on(settings, module) then
        loaded[module] = true
        paint_part(module, when)
        load(finders.needs[module], when)
      end
    end
  end

  local function load_plugin(path, when)
    -- Packagers write the dots of a name as hyphens.
    local name = (path:match("^.*[/\\](.*)") or path):lower():gsub("%.git$", ""):gsub("[._]", "-")
    load(finders["/" .. name], when)
    for pattern, modules in pairs(finders.patterns) do
      load(name:find(pattern) and modules, when)
    end
  end

  load(finders.needs[""])
  for _, module in ipairs(wanted(finders, settings)) do
    if not (settings.load_on_filetype and finders.languages[module]) then
      load({ module })
    end
  end
  if settings.module_default == "auto" then
    M.each_plugin(load_plugin)
  elseif not settings.load_on_filetype then
    return
  end

  -- The colours file empties this group when the colourscheme is left.
  local group, late = "colors_" .. finders.prefix, nil
  local function later()
    late = late or require(root .. ".late")(settings, finders, group, paint_part, load, load_plugin)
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

return M
