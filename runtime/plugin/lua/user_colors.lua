-- Lays the user's palette and roles over the author's, as one more layer of the theme would. An entry that is wrong is
-- reported and left out.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]user_colors$")
local color = require(root .. ".color")

local function complain(path, text, word, names)
  require(root .. ".problems").add(path, text, word, names)
end

local function is_table(value)
  return type(value) == "table" and not color.is(value)
end

local function is_shades(given)
  for key in pairs(given) do
    if key ~= "base" and key ~= "bright" and key ~= "dim" then
      return false
    end
  end
  return true
end

---@param theme Theme
---@param entries Entries
---@param forget fun(): fun(slot: integer): any forgets the slots' colours, and gives the function that works one out
return function(theme, entries, forget)
  local plugin, user, leaves, unknown = theme.plugin, theme.user, {}, {}

  local function merge(branch, key, given, path)
    key = branch.is_list and type(key) == "number" and tostring(key - 1) or tostring(key)
    local old, node = branch.children[key], entries.node_below(branch, key)
    local holds_several = old and old.children and not entries.is_shade(old)
    if not old and not (entries.is_shade(branch) and is_shades({ [key] = true })) then
      unknown[#unknown + 1] = { path = path, key = key, branch = branch }
      node.is_new = true
    end
    if not is_table(given) and holds_several then
      complain(path, "holds several colours, so it takes a table of them.")
    elseif not is_table(given) then
      node.given, node.below, node.label, node.parent = given, old, path, branch
      branch.children[key], leaves[#leaves + 1] = node, node
    elseif old and not holds_several and not is_shades(given) then
      complain(path, "is one colour: it takes a colour, or a table with base, bright and dim.")
    else
      -- `red = { bright = … }` over a plain red keeps that red as its base.
      node.children, node.is_list = { base = old }, not old and given[1] ~= nil
      node = old and old.children and old or node
      branch.children[key] = node
      for name, value in pairs(given) do
        merge(node, name, value, path .. "." .. tostring(name))
      end
    end
  end

  ---A variant's own entries come after those for all.
  local function add(section, given, path)
    local branch, scopes = entries.roots[section], {}
    for key, value in pairs(given or {}) do
      local is_scope = is_table(value) and (key == "all" or plugin.names[key] or plugin.aliases[key])
      if not is_scope or branch.children[key] and not plugin.names[key] then
        merge(branch, key, value, path .. "." .. tostring(key))
      elseif key == "all" or not plugin.aliases[key] then
        table.insert(scopes, 1, key)
      elseif plugin.aliases[key] == theme.name then
        scopes[#scopes + 1] = key
      end
    end
    for _, key in ipairs(scopes) do
      add(section, given[key], path .. "." .. key)
    end
  end

  add("palette", user.palette, "palette")
  add("roles", user.roles, "roles")

  -- "NONE" is wrong only if other colours follow from it, which takes a closer look.
  local function work_out_all()
    for _, leaf in ipairs(leaves) do
      assert(entries.value(leaf) ~= "NONE")
    end
  end
  if unknown[1] or not pcall(work_out_all) then
    require(root .. ".user_colors.faults")(theme, entries, forget, leaves, unknown)
  end
end
