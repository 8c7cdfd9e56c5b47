-- Finds the entries of the user's palette and roles that are wrong, reports them, and leaves them out.

local root = (...):match("^(.*)[./]user_colors[./]faults$")

local function complain(path, text, word, names)
  require(root .. ".problems").add(path, text, word, names)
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
---@param forget fun(): fun(slot: integer): any see user_colors.lua
---@param leaves Leaf[] the user's colours
---@param unknown {path: string, key: string, branch: Branch}[] the user's entries that the theme does not have
return function(theme, entries, forget, leaves, unknown)
  local plugin, user = theme.plugin, theme.user

  local function start_again()
    entries.forget(entries.roots.palette)
    entries.forget(entries.roots.roles)
    forget()
  end

  local function complain_of(leaf, error_text)
    local word = type(leaf.given) == "string" and error_text:find("is not a colour") and leaf.given
    if not word then
      return complain(leaf.label, "is left out: " .. error_text)
    end
    local text = "takes a colour or the name of one, not " .. require(root .. ".problems").show(word) .. "."
    complain(leaf.label, text, word:find("^%a") and word, known_names(entries.roots.palette))
  end

  ---Reports and returns all of the user's entries in a cycle. With one of a swapped pair, both would be one colour.
  local function complain_of_cycle(cycle)
    local own = {}
    for at, node in ipairs(cycle) do
      if node.given ~= nil then
        local paths = {}
        for step = 0, #cycle do
          paths[step + 1] = cycle[(at + step - 1) % #cycle + 1].path
        end
        own[#own + 1] = node
        complain(node.label, "is left out: a cycle of references: " .. table.concat(paths, " -> ") .. ".")
      end
    end
    return own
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

  ---Reports the first fault, and returns the entries that have it.
  local function first_fault()
    for _, leaf in ipairs(leaves) do
      local is_none = type(leaf.given) == "string" and leaf.given:upper() == "NONE"
      if is_none and not leaf.is_dropped and (theme.data.is_derived or needs_colors()) then
        complain(
          leaf.label,
          'cannot be "NONE", since other colours follow from it. For no background, set transparent.'
        )
        return { leaf }
      end
    end
    for _, leaf in ipairs(leaves) do
      local ok, value = leaf.is_dropped, nil
      if not ok then
        ok, value = pcall(entries.value, leaf)
      end
      if not ok then
        local in_cycle = complain_of_cycle(entries.cycle or {})
        if in_cycle[1] then
          return in_cycle
        end
        local culprit = entries.culprit() or leaf
        complain_of(culprit, tostring(value))
        return { culprit }
      end
    end
  end

  start_again()
  for wrong in first_fault do
    for _, leaf in ipairs(wrong) do
      local children, key = leaf.parent.children, leaf.keys[#leaf.keys]
      if children[key] == leaf or not children[key] then
        children[key] = leaf.below
      end
      leaf.is_dropped = true
    end
    start_again()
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
