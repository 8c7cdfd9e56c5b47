-- One variant under the user's settings. Its groups come in parts: the editor's own, and one for each module.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]theme$")
local open = require(root .. ".data")
local is_on = require(root .. ".parts").is_on

---A colour: all that a load needs is its hex. `theme.exact` gives the whole of it.
---@alias Paint {hex: string, slot: integer?, final: boolean?}|Color

---A group's attributes or its link. Groups that look alike share one table, so it is never changed in place.
---@class Look
---@field link? string
---@field fg? Paint
---@field bg? Paint
---@field sp? Paint
---@field ctermfg? integer|"NONE"
---@field ctermbg? integer|"NONE"
---@field cterm? string[]

---Rows of a part: a look, or false for no group, and then the names that have it.
---@alias Rows table[]

local CORE = ""

---@param variant string
---@param user? Checked what `setup()` was given
return function(variant, user)
  local path = "variants/" .. variant:gsub("%W", "_")
  local data, core, modules, lookups = open(path), open("core"), open("modules"), open("lookups")
  local settings = data.defaults
  for key, value in pairs(user and user.settings or {}) do
    settings[key] = value
  end

  ---@class Theme
  ---@field colors? Colors its colours, once they are worked out anew
  ---@field recolored? boolean whether they differ from those that were built
  local theme = {
    name = variant,
    plugin = open("plugin"),
    lookups = lookups,
    data = data,
    details = open(path .. ".details"),
    settings = settings,
    user = user or {},
    is_adjusted = user ~= nil or data.is_adjusted,
    patches = { data.patch or nil },
  }
  ---The groups of the parts that have been read, the part of each, and the names in each part.
  local groups, owners, parts = {}, {}, {}
  theme.groups, theme.owners = groups, owners
  local hooks, paints, spellings = {}, {}, nil

  ---Whether a module is on: true, false or "auto".
  function theme.is_on(module)
    return is_on(settings, module)
  end

  ---The patches that some rules have for the settings. A rule lists its options, and has a case for each set of values.
  function theme.patches_of(rules)
    local found = {}
    for _, rule in ipairs(rules or {}) do
      local values = {}
      for at, option in ipairs(rule.options) do
        values[at] = tostring(settings[option] or false)
      end
      found[#found + 1] = rule.cases[table.concat(values, ",")]
    end
    return found
  end

  function theme.work_out_colors()
    theme.colors = theme.colors or require(root .. ".colors")(theme)
    return theme.colors
  end

  ---The colour in a slot, or of a hex. Nil is none.
  local function paint_of(slot)
    local hex = not theme.recolored and (data.colors[slot] or slot)
    if type(hex) == "string" and hex ~= "" then
      paints[slot] = { hex = hex, slot = slot }
    else
      paints[slot] = theme.work_out_colors().shown(slot)
    end
    return paints[slot]
  end

  ---@param paint Paint
  ---@return Color
  function theme.exact(paint)
    return paint.space and paint or theme.work_out_colors().shown(paint.slot or paint.hex)
  end

  ---The 256-colour index that the author gave: as a number, as the index of a slot, or with the palette's colour.
  local function index_of(given, slot)
    if theme.recolored and slot and theme.work_out_colors().is_translucent(slot) then
      return nil
    elseif type(given) == "string" and given ~= "NONE" then
      slot = tonumber(given:sub(2))
    elseif given or not slot then
      return given
    end
    if theme.recolored or type(slot) == "number" and (data.colors[slot] or "") == "" then
      return theme.work_out_colors().index(slot)
    end
    return data.indexes[tostring(slot)]
  end

  local function fill(look)
    local fg, bg, sp = look.fg, look.bg, look.sp
    if data.has_indexes or look.ctermfg or look.ctermbg then
      look.ctermfg, look.ctermbg = index_of(look.ctermfg, fg), index_of(look.ctermbg, bg)
    end
    look.fg = fg and (paints[fg] or paint_of(fg))
    look.bg = bg and (paints[bg] or paint_of(bg))
    look.sp = sp and (paints[sp] or paint_of(sp))
  end

  ---The looks of a part by name, with slots in place of colours.
  local function unfilled(part)
    local all = { part == CORE and core.groups or modules[part] or {} }
    for _, patch in ipairs(theme.patches) do
      all[#all + 1] = patch.groups and patch.groups[part]
    end
    local looks = {}
    for _, rows in ipairs(all) do
      for _, row in ipairs(rows) do
        for at = 2, #row do
          looks[row[at]] = row[1] or nil
        end
      end
    end
    return looks
  end

  ---The groups of a part, as a set of names.
  ---@return table<string, any>
  function theme.part(part)
    if not parts[part] then
      local looks, filled, shows = unfilled(part), {}, theme.is_on(part)
      parts[part] = looks
      for name, look in pairs(looks) do
        if shows and not (look.link or filled[look]) then
          filled[look] = true
          fill(look)
        end
        groups[name], owners[name] = shows and look or nil, part
      end
      for _, hook in ipairs(shows and hooks or {}) do
        hook(looks)
      end
    end
    return parts[part]
  end

  ---Has a function change each part: those that have been read now, and the others when they are.
  ---@param hook fun(names: table<string, any>)
  function theme.for_each_part(hook)
    hooks[#hooks + 1] = hook
    for part, names in pairs(parts) do
      if theme.is_on(part) then
        hook(names)
      end
    end
  end

  ---A name as the theme spells it, also in a module that is off.
  function theme.spelling(name)
    if not owners[name] and not spellings then
      spellings = {}
      for _, module in ipairs(lookups.modules) do
        theme.part(module)
      end
      for known in pairs(owners) do
        spellings[known:lower()] = known
      end
    end
    return owners[name] and name or spellings[name:lower()]
  end

  ---@return Look?
  function theme.group(name)
    return groups[name] or groups[theme.spelling(name) or ""]
  end

  ---Gives a group a look. A new group joins a part, by default the editor's own.
  function theme.put(name, look, part)
    name = not part and theme.spelling(name) or name
    if spellings then
      spellings[name:lower()] = name
    end
    owners[name] = part or owners[name] or CORE
    theme.part(owners[name])[name] = look
    groups[name] = theme.is_on(owners[name]) and look or nil
  end

  ---The names that Neovim passes on its way from a group to its attributes, the group itself first.
  function theme.chain(name)
    local chain, seen = {}, {}
    while name do
      local look = theme.group(name)
      name = look and theme.spelling(name) or name
      if seen[name] then
        break
      end
      chain[#chain + 1], seen[name] = name, true
      if look then
        name = look.link
      else
        name = lookups.default_links[name] or name:match("^(@.*)%.")
      end
    end
    return chain
  end

  ---What a group shows with, through links and Neovim's fallbacks.
  ---@return Look?
  function theme.shown(name)
    local look = groups[name]
    if not look or look.link then
      local chain = theme.chain(name)
      look = theme.group(chain[#chain])
    end
    return look and not look.link and look or nil
  end

  if theme.is_adjusted then
    require(root .. ".adjust").prepare(theme)
  end
  theme.part(CORE)
  theme.background = theme.recolored and theme.work_out_colors().background or data.background
  return theme
end
