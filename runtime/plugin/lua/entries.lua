-- The palette and the roles: the author's entries with the user's laid over them, worked out on demand.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]entries$")
local color = require(root .. ".color")

---One colour. `formula` is the author's: a slot, a hex, "NONE", or true for one that the base theme derives.
---@alias Leaf {path: string, keys: string[], formula: any, given: any, below: Node?, index: integer?, value: any}
---@alias Branch {path: string, keys: string[], children: table<string, Node>, is_list: boolean?}
---@alias Node Leaf|Branch

local SHADES = { base = true, bright = true, dim = true }

---A branch with a base, and at most a bright and a dim beside it, is one colour.
local function is_shade(node)
  if not (node.children and node.children.base and node.keys[2]) then
    return false
  end
  for key, child in pairs(node.children) do
    if not SHADES[key] or child.children then
      return false
    end
  end
  return true
end

local function node_below(parent, key)
  local keys = { unpack(parent.keys) }
  keys[#keys + 1] = key
  return { path = parent.path .. "." .. key, keys = keys }
end

---@param evaluate fun(formula: integer|string): Color|"NONE"
return function(evaluate)
  ---@class Entries
  ---@field cycle? Node[] after a failure, the entries that depend on each other, if that was the cause
  local M = { indexes = {}, is_shade = is_shade, node_below = node_below }
  local roots, reading = {}, {}
  for _, section in ipairs({ "palette", "roles" }) do
    roots[section] = { path = section, keys = { section }, children = {} }
  end
  M.roots = roots

  ---Adds a row of the data: a formula, or null for none, and then its keys.
  function M.add(row)
    local node = roots[row[2]]
    for at = 3, #row do
      local key = tostring(row[at])
      node.children, node.is_list = node.children or {}, type(row[at]) == "number"
      if at == #row and row[1] == vim.NIL then
        if node.children[key] and not node.children[key].children then
          node.children[key] = nil
        end
        return
      end
      node.children[key] = node.children[key] or node_below(node, key)
      node = node.children[key]
    end
    node.formula, node.children = row[1], nil
  end

  local function is_given(name)
    local node = roots.palette.children[name]
    node = node and is_shade(node) and node.children.base or node
    return node ~= nil and node.formula ~= true
  end

  ---A branch as a table whose colours are worked out when they are read.
  local function view(branch)
    branch.view = branch.view
      or setmetatable({}, {
        __index = function(_, key)
          local child = branch.children[tostring(key)]
          return child and M.value(child)
        end,
      })
    return branch.view
  end

  ---What the base theme gives at some keys.
  function M.derived(keys)
    local standard = require(root .. ".standard")
    if keys[1] == "palette" then
      return standard.palette[keys[2]](view(roots.palette), is_given)
    end
    return standard.roles[keys[2]][keys[3]](view(roots.palette), view(roots.roles))
  end

  local function work_out(leaf)
    if leaf.formula == true then
      return M.derived(leaf.keys)
    elseif leaf.formula then
      return evaluate(leaf.formula)
    end
    local given = leaf.given
    if type(given) == "function" then
      given = given(view(roots[leaf.keys[1]]))
    end
    if type(given) == "string" and given:upper() == "NONE" then
      return "NONE"
    end
    return type(given) == "string" and M.find(given, leaf.keys[1] == "palette") or color(given)
  end

  ---A node's colour, or a view of it if it holds several.
  ---@param node Node
  function M.value(node)
    local reader = reading[#reading]
    -- Inside an entry, its own name means what it replaces.
    node = reader and reader.below and reader.path == node.path and reader.below or node
    if node.value then
      return node.value
    elseif is_shade(node) then
      return M.shade(node)
    elseif node.children then
      return view(node)
    end
    for at, earlier in ipairs(reading) do
      if earlier == node then
        M.cycle = { unpack(reading, at) }
        error(node.path .. " depends on itself.", 0)
      end
    end
    reading[#reading + 1] = node
    local value = work_out(node)
    reading[#reading] = nil
    if node.index and value ~= "NONE" then
      -- A copy, since other entries may have the very same colour.
      value = value:with_shades(value:chosen_shades())
      M.indexes[value] = node.index
    end
    node.value = value
    return value
  end

  function M.shade(node)
    local base = M.value(node.children.base)
    for _, reader in ipairs(reading) do
      -- While its members are worked out, they may read the shade itself.
      if reader == node.children.base or reader == node.children.bright or reader == node.children.dim then
        return base
      end
    end
    local function member(key)
      local value = node.children[key] and M.value(node.children[key])
      return color.is(value) and value or nil
    end
    node.value = base == "NONE" and base or base:with_shades(member("bright"), member("dim"))
    M.indexes[node.value] = node.keys[1] == "palette" and M.indexes[base] or nil
    return node.value
  end

  ---The colour at some keys, if there is one. Keys that go on beyond a colour name its shades.
  ---@return Color|"NONE"|nil
  function M.at(keys)
    local node, at = roots[keys[1]], 2
    while node and node.children and keys[at] do
      local child, reader = node.children[keys[at]], reading[#reading]
      if child and reader and reader.path == child.path then
        -- A shade's member that replaces nothing means what would be derived from the base.
        child = reader.below or not is_shade(node) and child or nil
      end
      if not child and is_shade(node) then
        break
      end
      node, at = child, at + 1
    end
    if not node or node.children and not is_shade(node) then
      return nil
    end
    local value = M.value(node)
    for rest = at, #keys do
      if not SHADES[keys[rest]] then
        return nil
      end
      value = value ~= "NONE" and value[keys[rest]] or value
    end
    return value
  end

  ---The colour that a path names, such as "red.bright" or "roles.ui.accent".
  function M.find(text, palette_only)
    local keys = vim.split(vim.trim(text), ".", { plain = true })
    return (keys[1] == "palette" or not palette_only) and M.at(keys)
      or M.at({ "palette", unpack(keys) })
      or not palette_only and M.at({ "roles", unpack(keys) })
      or nil
  end

  ---After a failure, the innermost of the user's entries that was being worked out.
  function M.culprit()
    for at = #reading, 1, -1 do
      if reading[at].given ~= nil then
        return reading[at]
      end
    end
  end

  ---Forgets every colour that was worked out, and where it stopped if that failed.
  function M.forget(node)
    reading, M.cycle = {}, nil
    node.value = nil
    for _, child in pairs(node.children or { node.below }) do
      M.forget(child)
    end
  end

  M.view = view
  return M
end
