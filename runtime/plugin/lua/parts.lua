-- Sets the parts of a theme: the editor's own groups (""), and its modules. modules.lua says which, and when.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]parts$")
local api = vim.api

local M = {}

---Sets the groups of a part, or those for which `when` holds.
---@alias PaintPart fun(part: string, when?: fun(name: string): boolean)

---Sets one group.
---@param spec table as `nvim_set_hl` takes it
function M.set(name, spec)
  spec.link_in_vim = nil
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

---@param variant string
---@param settings table<string, any>
---@param needs table<string, string[]> by a part, the modules that its groups link into
---@param paint? PaintPart by default, as the variant was built
function M.of(variant, settings, needs, paint)
  ---@class Parts
  local parts = { paint = paint or require(root .. ".as_built")(variant) }
  local loaded = {}

  ---Sets those of some modules that are on, each once. Modules that their groups link into come with them.
  ---@param modules string[]?
  ---@param when? fun(name: string): boolean whether a group is still to be set
  function parts.load(modules, when)
    for at = 1, modules and #modules or 0 do
      local module = modules[at]
      if not loaded[module] and M.is_on(settings, module) then
        loaded[module] = true
        parts.paint(module, when)
        parts.load(needs[module], when)
      end
    end
  end

  return parts
end

return M
