-- Lays the user's palette and roles over the author's, as one more layer of the theme would. An entry that is wrong is
-- reported and left out.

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
      unknown[#unknown + 1] = { path = path, key = key, branch = branch, own = node.path }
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

  local function fault_of(leaf)
    local ok, value = pcall(entries.value, leaf)
    if not ok then
      return tostring(value)
    elseif value == "NONE" and theme.data.is_derived then
      return 'cannot be "NONE", since other colours follow from it. For no background, set transparent.'
    end
    local evaluate = value == "NONE" and forget()
    for slot = 1, evaluate and #theme.data.colors or 0 do
      if theme.data.colors[slot] ~= "" and not pcall(evaluate, slot) then
        return 'cannot be "NONE", since other colours follow from it.'
      end
    end
  end

  ---Leaves out the first wrong entry, if there is one. Those that others depend on are named first.
  local function drop_fault()
    for _, names_another in ipairs({ false, true }) do
      for at, leaf in ipairs(leaves) do
        local is_name = type(leaf.given) == "function" or type(leaf.given) == "string" and leaf.given:find("^%a")
        local fault = (is_name and true or false) == names_another and fault_of(leaf)
        if fault then
          local word = type(leaf.given) == "string" and fault:find("is not a colour") and leaf.given or nil
          local problems = require(root .. ".problems")
          local text = word and "takes a colour or the name of one, not " .. problems.show(word) .. "."
          complain(leaf.label, text or fault:find("^cannot") and fault or "is left out: " .. fault, word,
            word and vim.tbl_keys(entries.roots.palette.children))
          local key = leaf.keys[#leaf.keys]
          leaf.parent.children[key] = leaf.parent.children[key] ~= leaf and leaf.parent.children[key] or leaf.below
          return table.remove(leaves, at)
        end
      end
    end
  end

  add("palette", user.palette, "palette")
  add("roles", user.roles, "roles")
  while drop_fault() do
    entries.forget(entries.roots.palette)
    entries.forget(entries.roots.roles)
    forget()
  end

  -- A new entry is the user's own colour if something can use it. Otherwise it is a slip.
  for _, new in ipairs(unknown) do
    local is_used = user.overrides ~= nil
    for _, leaf in ipairs(leaves) do
      is_used = is_used or type(leaf.given) == "function" or type(leaf.given) == "string"
        and leaf.given:find(new.key, 1, true) ~= nil
    end
    local names = vim.tbl_filter(function(name)
      return name ~= new.key and not new.branch.children[name].label
    end, vim.tbl_keys(new.branch.children))
    if #names > 0 and (not is_used or require(root .. ".problems").is_slip(new.key, names)) then
      vim.list_extend(names, new.branch.keys[2] and {} or vim.tbl_keys(plugin.aliases))
      complain(new.path, "is not one of the theme's colours.", new.key, names)
    end
  end
end
