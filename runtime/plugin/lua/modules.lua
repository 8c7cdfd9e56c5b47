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

---Adds the modules for a plugin to a list.
---@param finders table finders.json, in which they stand under the name of the plugin's folder, after a slash
---@param path string its folder or its address
function M.add_for_plugin(list, finders, path)
  -- Packagers write the dots of a name as hyphens.
  local name = (path:match("^.*[/\\](.*)") or path):lower():gsub("%.git$", ""):gsub("[._]", "-")
  for _, module in ipairs(finders["/" .. name] or {}) do
    list[#list + 1] = module
  end
  for pattern, modules in pairs(finders.patterns) do
    if name:find(pattern) then
      vim.list_extend(list, modules)
    end
  end
  return list
end

---Sets the modules that are needed now, and has the others follow when they are.
---@param variant string
---@param settings table<string, any>
---@param paint? PaintPart by default, as the variant was built
function M.load(variant, settings, paint)
  local finders, is_auto = open("finders"), settings.module_default == "auto"
  local wanted, now = settings.module_default == true and open("lookups").modules or finders.always, {}
  for key, value in pairs(settings) do
    if value == true then
      wanted[#wanted + 1] = key:match("^modules%.(.*)%.enable$")
    end
  end
  for _, module in ipairs(wanted) do
    if not (settings.load_on_filetype and finders.languages[module]) then
      now[#now + 1] = module
    end
  end
  if is_auto then
    M.each_plugin(function(path)
      M.add_for_plugin(now, finders, path)
    end)
  end

  local parts, late
  local function get_parts()
    parts = parts or require(root .. ".parts").of(variant, settings, finders.needs, paint)
    return parts
  end
  if now[1] or finders.needs[""] then
    get_parts().load(vim.list_extend(now, finders.needs[""] or {}))
  end
  if not (is_auto or settings.load_on_filetype) then
    return
  end

  -- The colours file empties this group when the colourscheme is left.
  local group = "colors_" .. finders.prefix
  local function later()
    late = late or require(root .. ".late")(settings, finders, group, get_parts())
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
