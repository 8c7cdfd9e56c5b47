-- What Neovim before 0.12 cannot hold: some styles, and in the oldest versions some names.

local function has(version)
  return vim.fn.has("nvim-" .. version) == 1
end

---Wraps the function that sets a group.
---@param theme Theme
---@param set fun(name: string, look: Look)
return function(theme, set)
  -- The pattern of the names that this version refuses, if any.
  local unheld
  if not has("0.10") then
    unheld = has("0.8") and "%-" or "[@.-]"
  end
  -- This version's word for a style; false if it has none.
  local words = { dim = false, blink = false, conceal = false, overline = false, altfont = has("0.9") and "altfont" }
  if not has("0.8") then
    words.underdouble, words.underdotted, words.underdashed = "underlineline", "underdot", "underdash"
  end

  local function needs_words(look)
    for style in pairs(words) do
      if look[style] then
        return true
      end
    end
    return look.cterm ~= nil
  end

  local function respelt(look)
    local copy = {}
    for key, value in pairs(look) do
      if words[key] ~= false then
        copy[words[key] or key] = value
      end
    end
    copy.cterm = look.cterm and {}
    for _, style in ipairs(look.cterm or {}) do
      if words[style] ~= false then
        table.insert(copy.cterm, words[style] or style)
      end
    end
    return copy
  end

  ---A link to a name that cannot be held goes on to the next that can, or takes the attributes.
  local function relinked(name, look)
    local chain = theme.chain(name)
    for at = 2, #chain do
      if not chain[at]:find(unheld) then
        return { link = chain[at], default = look.default }
      end
    end
    local shown = theme.shown(name) or {}
    return shown.default == look.default and shown or vim.tbl_extend("force", shown, { default = look.default == true })
  end

  return function(name, look)
    if unheld and name:find(unheld) then
      return
    elseif unheld and look.link and look.link:find(unheld) then
      look = relinked(name, look)
    end
    set(name, not look.link and needs_words(look) and respelt(look) or look)
  end
end
