-- The `overrides` option: changes to groups, which come after every other option.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]overrides$")
local check = require(root .. ".check")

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
  local aliases, scopes = theme.plugin.aliases, {}
  for key, value in pairs(check.is_table(path, given) and given or {}) do
    local below = path .. "." .. tostring(key)
    if key == "all" or key == theme.plugin.name and not aliases[key] then
      table.insert(scopes, 1, key)
    elseif aliases[key] then
      scopes[#scopes + 1] = aliases[key] == theme.name and key or nil
    elseif holds_groups(value) then
      check.complain(below, "is not a variant.", key, { "all", unpack(vim.tbl_keys(aliases)) })
    elseif is_group_name(path, key) and check.is_table(below, value) then
      local group = read_group(theme, below, value)
      -- Only a table that was written empty clears its group.
      if next(group) or not next(value) then
        list[#list + 1] = { name = key, change = group, order = #list }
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
      for _, other in ipairs(value and key:find("^under") and check.UNDERLINES or {}) do
        look[other] = nil
      end
      look[key] = value or nil
      look.cterm = look.cterm and vim.tbl_filter(function(style)
        return style ~= key
      end, look.cterm)
      if look.cterm and value then
        table.insert(look.cterm, key)
      end
    end
  end
  return look
end

---Lays the overrides over a theme's groups. Returns the function that sets those which start from the editor's own.
---@param theme Theme
function M.apply(theme, list)
  local background, depths, rest, is_late = (theme.shown("Normal") or {}).bg, {}, {}, {}
  -- A linked group starts from a copy of its target, so the targets are changed first.
  for _, item in ipairs(list) do
    local depth = #theme.chain(item.change.link or item.name) + (item.change.link and 1 or 0)
    depths[item.name] = math.max(depths[item.name] or 0, depth)
  end
  table.sort(list, function(one, other)
    return depths[one.name] < depths[other.name] or depths[one.name] == depths[other.name] and one.order < other.order
  end)

  ---Returns the group's name, or nil if `look_of` has no look to start from.
  local function change(item, look_of)
    local name, look = theme.spelling(item.name) or item.name, item.change
    local is_only_link = look.link and next(look, next(look)) == nil
    if next(look) and not is_only_link then
      local below = look_of(look.link or item.name)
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
  for _, item in ipairs(list) do
    if is_late[item.name] or not change(item, look_in_theme) then
      is_late[item.name], rest[#rest + 1] = true, item
    end
  end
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
