-- The `overrides` option: changes to groups, which come after every other option.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]overrides$")
local check = require(root .. ".check")

local M = {}

local function derived()
  return require(root .. ".derived")
end

local function show(value)
  return require(root .. ".problems").show(value)
end

---A colour from hex, a number, "NONE", a path in the palette, or whatever else a theme may write. Nil if it is wrong.
---@return Paint|"NONE"|nil
local function read_color(theme, path, value)
  if type(value) == "number" and value >= 0 and value <= 0xffffff and value % 1 == 0 then
    return { hex = ("#%06x"):format(value) }
  elseif type(value) == "string" and (value:find("^#%x%x%x%x%x%x$") or value:upper() == "NONE") then
    return value:upper() == "NONE" and "NONE" or { hex = value:lower() }
  elseif type(value) ~= "string" and not (type(value) == "table" and value.hex) then
    return check.refuse(path, 'a colour such as "#ff8800"', value)
  end
  local found, word, names
  if type(value) == "string" then
    theme.palette = theme.palette or derived().palette(theme)
    found = theme.palette
    for key in value:gsub("^palette%.", ""):gmatch("[^.]+") do
      if type(found) == "table" then
        word, names = key, vim.tbl_keys(found)
      end
      found = type(found) == "table" and found[key] or nil
    end
    if type(found) == "string" then
      return { hex = found }
    elseif value == "fg" or value == "bg" then
      return (theme.shown("Normal") or {})[value] or "NONE"
    end
    found = theme.work_out_colors().entries.find(value)
    found = found and found ~= "NONE" and derived().seen(theme, found) or found
  end
  found = found or require(root .. ".color").try(value)
  if not found then
    return check.complain(path, "takes a colour or a name from the palette, not " .. show(value) .. ".", word, names)
  end
  return found ~= "NONE" and found.alpha < 1 and found:over(theme.work_out_colors().ground) or found
end

local function is_group_name(path, name)
  return type(name) == "string" and #name <= 200 and name:find("^[%w_@.-]+$")
    or check.complain(path, "needs the name of a group, not " .. show(name) .. ".")
end

local function read_number(path, value, most)
  if type(value) == "string" and value:upper() == "NONE" then
    return "NONE"
  end
  return type(value) == "number" and value >= 0 and value <= most and math.floor(value + 0.5)
    or check.refuse(path, "0 to " .. most, value)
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
      group[key] = read_color(theme, path, value)
    elseif key == "link" then
      group.link = is_group_name(path, value) and value or nil
    elseif key == "style" then
      group.style = check.styles(path, value)
    elseif key == "blend" or key == "ctermfg" or key == "ctermbg" then
      group[key] = read_number(path, value, key == "blend" and 100 or 255)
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
    local ok, result = pcall(given, derived().palette(theme), theme.name)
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
      list[#list + 1] = (next(group) or not next(value)) and { name = key, change = group, order = #list } or nil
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
local function merged(look, change)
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

---What a group that the theme does not define looks like in the editor.
local function look_in_editor(name)
  local look, fn = { ctermfg = "NONE", ctermbg = "NONE", cterm = {} }, vim.fn
  local shown = fn.hlexists(name) == 1 and fn.synIDattr(fn.synIDtrans(fn.hlID(name)), "name")
  for key, value in (shown and fn.execute("highlight " .. shown) or ""):gmatch("(%a+)=(%S+)") do
    if key == "gui" or key == "cterm" then
      for style in value:gmatch("[^,]+") do
        look[key == "gui" and style or "cterm"] = key == "gui" or { style, unpack(look.cterm) }
      end
    elseif key:find("^gui") then
      look[key:sub(4)] = { hex = value }
    elseif key == "blend" or key == "ctermfg" or key == "ctermbg" then
      look[key] = tonumber(value)
    end
  end
  return look
end

---Neovim's help hides the rows of = and - under its headings in Normal's background.
local function follow_background(theme, old)
  local new = (theme.shown("Normal") or {}).bg
  for level = 1, old and old ~= new and 2 or 0 do
    local name = "@markup.heading." .. level .. ".delimiter.vimdoc"
    local look = theme.groups[name]
    if look and look.fg and look.fg.hex == old.hex then
      theme.put(name, merged(look, { fg = new, bg = look.bg and look.bg.hex == old.hex and (new or "NONE") or nil }))
    end
  end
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

  local function change(item, look_of)
    local name, source = theme.spelling(item.name) or item.name, item.change.link or item.name
    local is_link = item.change.link and next(item.change, next(item.change)) == nil
    local below = is_link and item.change or next(item.change) == nil and {} or look_of(source)
    -- It is set with the editor's own groups, since its module may be off or still to come.
    return below and theme.put(name, is_link and below or merged(below, item.change), "") or below and name
  end
  for _, item in ipairs(list) do
    is_late[item.name] = is_late[item.name]
      or not change(item, function(source)
        return theme.group(source) and theme.shown(source)
      end)
    rest[#rest + 1] = is_late[item.name] and item or nil
  end
  follow_background(theme, background)
  return function(set)
    for _, item in ipairs(rest) do
      set(change(item, look_in_editor))
    end
  end
end

return M
