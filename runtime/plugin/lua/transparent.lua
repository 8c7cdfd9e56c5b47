-- The `transparent` option. The build lists how each group is cleared: as a window, a float, or what stands on one.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local without = require((...):match("^(.*)[./]transparent$") .. ".adjust").without

---@param theme Theme
return function(theme)
  local settings, before = theme.settings, {}
  local function clearing_of(name)
    return theme.plugin.clearings[name] or theme.owners[name] ~= "" and theme.lookups.module_clearings[name]
  end
  local function fill_of(name)
    return ((theme.shown(name) or {}).bg or {}).hex or ""
  end
  local fills = { [theme.ground and theme.ground.hex or theme.data.ground] = true }
  fills[fill_of("SignColumn")], fills[fill_of("LineNr")] = true, true
  local floats = settings["transparent.floats"]
  local float_fill = floats and fill_of("NormalFloat")

  ---The attributes at the end of a group's links, as they were before this option.
  local function carried(name)
    local look = theme.group(name)
    look = before[name] or look
    if look and look.link then
      return carried(look.link)
    end
    return look
  end
  local function is_cleared(name)
    local clearing = clearing_of(name)
    local look = clearing and carried(name)
    -- In a reversed group, `bg` is the colour of the text.
    if not look or not (look.bg or look.ctermbg) or look.reverse or look.standout then
      return false
    end
    local fill = look.bg and look.bg.hex
    return clearing == "window"
      or clearing == "on_window" and fills[fill]
      or clearing == "float" and floats
      or clearing == "on_float" and fill and fill == float_fill
      or clearing == "statusline" and settings["transparent.statusline"]
  end

  theme.for_each_part(function(names)
    -- A module may be read after later options have changed the groups that it links to.
    for name in pairs(names) do
      before[name] = theme.groups[name]
    end
    for name in pairs(names) do
      local look = clearing_of(name) and theme.groups[name]
      if look and is_cleared(name) and not (look.link and is_cleared(look.link)) then
        theme.groups[name] = without(carried(name), "bg", "ctermbg")
        theme.groups[name].default = not look.link and look.default or nil
      end
    end
  end)
end
