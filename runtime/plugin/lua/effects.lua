-- Dimmed windows, inverse groups, diagnostic styles, plain text and colour vision: the effects that fewer users ask
-- for. adjust.lua applies them.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]effects$")
local adjust = require(root .. ".adjust")
local without, restyled = adjust.without, adjust.restyled

local M = {}

---The attributes at the end of a group's links within the theme.
local function carried(theme, name)
  local look = theme.group(name)
  if look and look.link then
    return carried(theme, look.link) or {}
  end
  return look
end

local function ground_of(theme)
  return theme.ground or theme.work_out_colors().ground
end

---Darkens the windows that do not have the cursor or, with no background to darken, fades their text.
---@param theme Theme
---@param foreground Color
function M.dim(theme, foreground)
  local normal = carried(theme, "Normal") or {}
  local inactive = without(theme.shown("NormalNC") or normal, "ctermfg", "ctermbg")
  if not normal.bg then
    inactive.fg = foreground:blend(ground_of(theme), 0.3)
    return theme.put("NormalNC", inactive)
  elseif inactive.bg and inactive.bg.hex ~= normal.bg.hex then
    -- A theme that has a colour for these windows keeps it.
    return
  end
  local bg = theme.exact(normal.bg)
  local darker = bg:shade(bg.is_dark and -0.25 or -0.05)
  -- Nothing is darker than black.
  inactive.bg = darker:contrast(bg) >= 1.02 and darker or bg:blend(foreground, 0.08)
  local bar = carried(theme, "WinBarNC")
  if bar and bar.bg and bar.bg.hex == bg.hex then
    bar = without(bar, "ctermbg")
    bar.bg = inactive.bg
    theme.put("WinBarNC", bar)
  end
  theme.put("NormalNC", inactive)
end

---@param theme Theme
function M.invert(theme)
  if theme.settings["inverse.match_paren"] then
    local look = theme.shown("MatchParen") or {}
    local bracket = without(look, "fg", "bg", "sp", "blend", "ctermfg", "ctermbg", "cterm")
    -- The bracket's colour becomes the block behind it, so it has to be one that stands out.
    for _, key in ipairs({ "bg", "fg" }) do
      if look[key] and theme.exact(look[key]):contrast(ground_of(theme)) >= 3 then
        bracket.fg = look[key]
      end
    end
    bracket.reverse = true
    theme.put("MatchParen", bracket)
  end
  if theme.settings["inverse.visual"] then
    theme.put("Visual", { reverse = true })
    theme.put("VisualNOS", { link = "Visual" })
  end
  if theme.settings["inverse.search"] then
    theme.put("Search", { reverse = true })
  end
end

---Sets the groups that a step of the author's build changed. They stay as they were built.
---@param theme Theme
function M.pin(theme)
  local pinned = theme.data.pinned
  for _, patch in ipairs({ pinned.patch, unpack(theme.patches_of(pinned.rules)) }) do
    for part, rows in pairs(patch.groups or {}) do
      theme.part(part)
      for _, row in ipairs(rows) do
        for _, key in ipairs(row[1] and { "fg", "bg", "sp" } or {}) do
          row[1][key] = row[1][key] and { hex = row[1][key], final = true }
        end
        for at = 2, #row do
          theme.put(row[at], row[1] or nil, part)
        end
      end
    end
  end
end

---@param theme Theme
function M.restyle_diagnostics(theme)
  local text, underline = theme.settings["diagnostics.virtual_text"], theme.settings["diagnostics.underline"]
  local is_bare, changed = theme.settings["diagnostics.background"] == false, {}
  for _, severity in ipairs({ "Error", "Warn", "Info", "Hint", "Ok" }) do
    local message, mark = "DiagnosticVirtualText" .. severity, "DiagnosticUnderline" .. severity
    local look = (text or is_bare) and theme.shown(message)
    if look then
      look = text and restyled(look, text) or look
      changed[message] = is_bare and without(look, "bg", "ctermbg") or look
    end
    if underline and theme.shown(mark) then
      changed[mark] = restyled(theme.shown(mark), underline)
    end
  end
  for name, look in pairs(changed) do
    theme.put(name, look)
  end
end

---Has a function change every look, each once.
local function map_looks(theme, change)
  local changed = {}
  theme.for_each_part(function(names)
    for name in pairs(names) do
      local look = theme.groups[name]
      if look and not look.link then
        changed[look] = changed[look] or change(without(look), look)
        changed[look].default = look.default
        theme.groups[name] = changed[look]
      end
    end
  end)
end

---@param theme Theme
function M.strip_styles(theme)
  local settings = theme.settings
  local unwanted = { italic = settings.no_italic, bold = settings.no_bold, underline = settings.no_underline }
  map_looks(theme, function(look)
    for style, is_unwanted in pairs(unwanted) do
      look[style] = not is_unwanted and look[style] or nil
    end
    look.cterm = look.cterm and vim.tbl_filter(function(style)
      return not unwanted[style]
    end, look.cterm)
    return look
  end)
end

---Shifts every colour for a colour vision deficiency.
---@param theme Theme
function M.correct(theme)
  local seen = require(root .. ".derived").seen
  map_looks(theme, function(look, before)
    for _, key in ipairs({ "fg", "bg", "sp" }) do
      if look[key] and not look[key].final then
        look[key] = seen(theme, theme.exact(look[key]))
        -- A chosen index would go on showing the old colour.
        look["cterm" .. key] = look[key].hex == before[key].hex and look["cterm" .. key] or nil
      end
    end
    return look
  end)
  theme.ground = seen(theme, theme.ground)
end

return M
