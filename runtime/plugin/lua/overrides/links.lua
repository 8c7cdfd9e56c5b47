-- Overrides that are a link and nothing else. The link may be none, lead back to its own group, or lead into a module.

local check = require((...):match("^(.*)[./]overrides[./]links$") .. ".check")

---Whether a group has attributes of its own, in the theme or else in the editor.
local function is_unlinked(theme, name)
  local look, id = theme.group(name), vim.fn.hlID(name)
  if look then
    return not look.link
  end
  return id > 0 and vim.fn.synIDtrans(id) == id
end

---`link = "NONE"` ends a link, as in `:highlight`. A group that is no link stays as it is.
local function without_none(theme, list)
  local kept, last = {}, {}
  for _, item in ipairs(list) do
    local earlier, is_idle = last[item.key], false
    if (item.link or ""):upper() == "NONE" then
      is_idle = earlier and not earlier.link or not earlier and is_unlinked(theme, item.name)
      item.change, item.link = {}, nil
    end
    if not is_idle then
      kept[#kept + 1], last[item.key] = item, item
    end
  end
  return kept
end

---The names from an override's group back to that group, if its link leads there once all overrides hold.
---@param last table<string, Override> by their keys
local function cycle_of(theme, last, item)
  local names, seen, name = { item.name }, {}, item.link
  while name and not seen[name:lower()] do
    names[#names + 1], seen[name:lower()] = name, true
    if name:lower() == item.key then
      return table.concat(names, " -> ")
    elseif last[name:lower()] then
      name = last[name:lower()].link
    else
      name = theme.chain(name)[2]
    end
  end
end

---A link that is left out gives way to the theme's, which may close another cycle.
local function without_cycles(theme, list)
  local kept, last = {}, {}
  for _, item in ipairs(list) do
    last[item.key] = item
  end
  for _, item in ipairs(list) do
    local cycle = cycle_of(theme, last, item)
    if cycle then
      check.complain(item.path, "is left out: a cycle of links: " .. cycle .. ".")
    else
      kept[#kept + 1] = item
    end
  end
  return #kept < #list and without_cycles(theme, kept) or kept
end

---@param theme Theme
---@param list Override[]
---@return Override[]
return function(theme, list)
  list = without_cycles(theme, without_none(theme, list))
  for _, item in ipairs(list) do
    local module = item.link and theme.owners[theme.spelling(item.link) or ""]
    if module and theme.is_on(module) == "auto" then
      theme.settings["modules." .. module .. ".enable"] = true
    end
  end
  return list
end
