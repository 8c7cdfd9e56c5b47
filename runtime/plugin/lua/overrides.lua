-- The `overrides` option: changes to groups, which come after every other option.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]overrides$")
local check = require(root .. ".check")

---@class Override
---@field name string
---@field key string the name in lower case, since the editor takes either
---@field path string
---@field change table
---@field link? string where the group is to be a link, and not a changed copy

local M = {}

local function values()
  return require(root .. ".overrides.values")
end

local function is_group_name(path, name)
  return type(name) == "string" and #name <= 200 and name:find("^[%w_@.-]+$")
    or check.complain(path, "needs the name of a group, not " .. require(root .. ".problems").show(name) .. ".")
end

local KEYS = { "fg", "bg", "sp", "link", "blend", "ctermfg", "ctermbg", "style", unpack(check.STYLES) }

---The sound attributes of one override.
local function read_group(theme, group_path, given)
  local group = {}
  for key, value in pairs(given) do
    local path = group_path .. "." .. tostring(key)
    if not vim.tbl_contains(KEYS, key) then
      check.complain(path, "is not an attribute.", key, KEYS)
    elseif key == "fg" or key == "bg" or key == "sp" then
      local is_hex = type(value) == "string" and value:find("^#%x%x%x%x%x%x$")
      group[key] = is_hex and { hex = value:lower() } or values().color(theme, path, value)
    elseif key == "link" then
      group.link = is_group_name(path, value) and value or nil
    elseif key == "style" then
      group.style = check.styles(path, value)
    elseif key == "blend" or key == "ctermfg" or key == "ctermbg" then
      group[key] = values().number(path, value, key == "blend" and 100 or 255)
    else
      group[key] = check.flag(path, value)
    end
  end
  return group
end

---Whether a value holds groups, and is not one.
local function holds_groups(value)
  for key, item in pairs(type(value) == "table" and value or {}) do
    if type(item) == "table" and not item.hex and key ~= "style" and key ~= "cterm" then
      return true
    end
  end
  return type(value) == "function"
end

local function collect(theme, list, path, given)
  if type(given) == "function" then
    local ok, result = pcall(given, require(root .. ".exports").palette(theme), theme.name)
    if not ok then
      return check.complain(path, "failed: " .. tostring(result))
    end
    given = result == nil and {} or result
  end
  local aliases, scopes, keys = theme.plugin.aliases, {}, vim.tbl_keys(check.is_table(path, given) and given or {})
  -- A table's own order differs from one start to the next.
  table.sort(keys, function(one, other)
    return tostring(one) < tostring(other)
  end)
  for _, key in ipairs(keys) do
    local value, below = given[key], path .. "." .. tostring(key)
    if key == "all" or key == theme.plugin.name and not aliases[key] then
      table.insert(scopes, 1, key)
    elseif aliases[key] then
      scopes[#scopes + 1] = aliases[key] == theme.name and key or nil
    elseif holds_groups(value) then
      check.complain(below, "is not a variant.", key, { "all", unpack(vim.tbl_keys(aliases)) })
    elseif is_group_name(path, key) and check.is_table(below, value) then
      local group = read_group(theme, below, value)
      -- The screen is painted from Normal's own attributes, so it takes a copy.
      local link = next(group, next(group)) == nil and key:lower() ~= "normal" and group.link or nil
      -- Only a table that was written empty clears its group.
      if next(group) or not next(value) then
        list[#list + 1] = { name = key, key = key:lower(), path = below, change = group, link = link }
      end
    end
  end
  for _, key in ipairs(scopes) do
    collect(theme, list, path .. "." .. key, given[key])
  end
end

---The overrides that hold in a variant. A variant's own come after those for all.
---@param theme Theme
function M.read(theme)
  local list = {}
  collect(theme, list, "overrides", theme.user.overrides)
  for _, item in ipairs(list) do
    if item.link then
      return require(root .. ".overrides.links")(theme, list)
    end
  end
  return list
end

---A look with an override's attributes laid over it.
function M.merged(look, change)
  local adjust = require(root .. ".adjust")
  look = change.style and adjust.restyled(look, change.style) or adjust.without(look)
  for _, key in ipairs(KEYS) do
    local value = change[key]
    if key == "fg" or key == "bg" or key == "sp" or key == "blend" then
      if value then
        look[key], look["cterm" .. key] = value ~= "NONE" and value or nil, nil
      end
    elseif key == "ctermfg" or key == "ctermbg" then
      look[key] = value or look[key]
    elseif type(value) == "boolean" then
      local replaced = value and key:find("^under") and check.UNDERLINES or { key }
      for _, other in ipairs(replaced) do
        look[other] = nil
      end
      look[key] = value or nil
      look.cterm = look.cterm and vim.tbl_filter(function(style)
        return not vim.tbl_contains(replaced, style)
      end, look.cterm)
      if look.cterm and value then
        table.insert(look.cterm, key)
      end
    end
  end
  return look
end

---A capture that neither the theme nor the editor has stands for what Neovim would fall back to.
local function known_source(theme, name)
  return vim.tbl_filter(function(step)
    return not step:find("^@") or theme.group(step) or vim.fn.hlexists(step) == 1
  end, theme.chain(name))[1] or name
end

---Lays the overrides over a theme's groups. Returns the function that sets those which start from the editor's own.
---@param theme Theme
function M.apply(theme, list)
  local background = (theme.shown("Normal") or {}).bg

  ---Returns the group's name, or nil if `look_of` has no look to start from.
  local function change(item, look_of)
    local name, look = theme.spelling(item.name) or item.name, item.change
    if next(look) and not item.link then
      local below = look_of(look.link and known_source(theme, look.link) or item.name)
      if not below then
        return nil
      end
      look = M.merged(below, look)
    end
    -- It is set with the editor's own groups, since its module may be off or still to come.
    theme.put(name, look, "")
    return name
  end
  local function look_in_theme(name)
    return theme.group(name) and theme.shown(name)
  end
  local rest = require(root .. ".overrides.order")(theme, list, function(item)
    return change(item, look_in_theme)
  end)
  local new_background = (theme.shown("Normal") or {}).bg
  if background and background ~= new_background then
    require(root .. ".overrides.editor").follow_background(theme, background, new_background)
  end
  return function(set)
    for _, item in ipairs(rest) do
      set(change(item, require(root .. ".overrides.editor").look_of))
    end
  end
end

return M
