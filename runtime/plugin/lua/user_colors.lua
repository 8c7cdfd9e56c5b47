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

---The names in a branch that the theme itself has.
local function known_names(branch)
  return vim.tbl_filter(function(name)
    local node = branch.children[name]
    return not node.is_new
  end, vim.tbl_keys(branch.children))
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

  local function complain_of(leaf, error_text)
    local word = type(leaf.given) == "string" and error_text:find("is not a colour") and leaf.given
    if not word then
      return complain(leaf.label, "is left out: " .. error_text)
    end
    local text = "takes a colour or the name of one, not " .. require(root .. ".problems").show(word) .. "."
    complain(leaf.label, text, word:find("^%a") and word, known_names(entries.roots.palette))
  end

  ---Whether a colour of the theme follows from one that is "NONE".
  local function needs_colors()
    local evaluate = forget()
    for slot, hex in ipairs(theme.data.colors) do
      if hex ~= "" and not pcall(evaluate, slot) then
        return true
      end
    end
  end

  ---Reports the first entry that is wrong, and returns it.
  local function first_fault()
    for _, leaf in ipairs(leaves) do
      local is_none = type(leaf.given) == "string" and leaf.given:upper() == "NONE"
      if is_none and not leaf.is_dropped and (theme.data.is_derived or needs_colors()) then
        complain(
          leaf.label,
          'cannot be "NONE", since other colours follow from it. For no background, set transparent.'
        )
        return leaf
      end
    end
    for _, leaf in ipairs(leaves) do
      local ok, value = leaf.is_dropped, nil
      if not ok then
        ok, value = pcall(entries.value, leaf)
      end
      if not ok then
        local culprit = entries.culprit() or leaf
        complain_of(culprit, tostring(value))
        return culprit
      end
    end
  end

  add("palette", user.palette, "palette")
  add("roles", user.roles, "roles")
  for leaf in first_fault do
    local children, key = leaf.parent.children, leaf.keys[#leaf.keys]
    children[key], leaf.is_dropped = children[key] ~= leaf and children[key] or leaf.below, true
    entries.forget(entries.roots.palette)
    entries.forget(entries.roots.roles)
    forget()
  end

  -- A new entry is the user's own colour if something can use it. Otherwise it is a slip.
  for _, new in ipairs(unknown) do
    local is_used = user.overrides ~= nil
    for _, leaf in ipairs(leaves) do
      is_used = is_used
        or type(leaf.given) == "function"
        or type(leaf.given) == "string" and leaf.given:find(new.key, 1, true) ~= nil
    end
    local names = known_names(new.branch)
    if #names > 0 and (not is_used or require(root .. ".problems").is_slip(new.key, names)) then
      vim.list_extend(names, new.branch.keys[2] and {} or vim.tbl_keys(plugin.aliases))
      complain(new.path, "is not one of the theme's colours.", new.key, names)
    end
  end
end
