-- The seven hues of a theme: those it names, then its own text colours that fit, then new ones in its manner.

local root = (...):match("^(.*)[./]models[./]hues$")
local color, terminal = require(root .. ".color"), require(root .. ".models.terminal")

local M = {}

-- Each hue's OKLCH angle, how far a colour may be from it, and the groups that usually have it.
local HUES = {
  { name = "red", angle = 22, reach = 24, groups = { "DiagnosticError", "ErrorMsg", "Removed", "Error" } },
  { name = "green", angle = 142, reach = 32, groups = { "DiagnosticOk", "Added", "String" } },
  { name = "yellow", angle = 92, reach = 26, groups = { "DiagnosticWarn", "WarningMsg" } },
  { name = "blue", angle = 257, reach = 26, groups = { "Function", "Directory", "DiagnosticInfo" } },
  { name = "magenta", angle = 320, reach = 32, groups = { "Keyword", "Statement" } },
  { name = "cyan", angle = 198, reach = 30, groups = { "DiagnosticHint", "Special" } },
  { name = "orange", angle = 55, reach = 16, groups = { "Constant", "Number" } },
}
-- stylua: ignore
local SYNTAX_GROUPS = {
  "Function", "Keyword", "Statement", "String", "Type", "Constant", "Number", "Identifier", "PreProc", "Special",
  "Operator", "Title", "Directory", "DiagnosticError", "DiagnosticWarn", "DiagnosticInfo", "DiagnosticHint",
}

---How many degrees a colour's OKLCH hue is from an angle. It is rounded, so that shades of one hue tie.
---@param value Color
---@param angle number
function M.gap(value, angle)
  return math.floor(math.abs((value.lch.h - angle + 540) % 360 - 180) * 1e4 + 0.5) / 1e4
end

---A theme's "green" for what must look green. Some themes fill the ANSI slots with any colour; such a one is turned.
---@param name string
---@param value Color
---@param ground Color
function M.true_to(name, value, ground)
  for _, hue in ipairs(HUES) do
    if hue.name == name and value.lch.c >= 0.04 and M.gap(value, hue.angle) > 60 then
      return color.oklch(value.lch.l, math.min(value.lch.c, 0.14), hue.angle):with_contrast(ground, 4.5)
    end
  end
  return value
end

local function median(colors, axis)
  local values = {}
  for index, value in ipairs(colors) do
    values[index] = value.lch[axis]
  end
  table.sort(values)
  return values[math.floor(#values / 2) + 1]
end

---The text colours of some groups that are colourful and can be read.
local function texts(names, find, ground)
  local found = {}
  for _, name in ipairs(names) do
    local fg = (find(name) or {}).fg
    if fg and fg:contrast(ground) >= 3 and fg.lch.c >= 0.05 then
      found[#found + 1] = fg
    end
  end
  return found
end

---@param theme ModelTheme
---@return table<string, Color>
function M.derive(theme)
  local hues, taken, models, missing = {}, {}, {}, {}
  for _, hue in ipairs(HUES) do
    local named = terminal.named_hue(theme, hue.name)
    if named then
      hues[hue.name], taken[named.hex], models[#models + 1] = named, true, named
    else
      missing[#missing + 1] = hue
    end
  end
  if #missing == 0 then
    return hues
  end

  local ground, all = theme.ground, nil
  local main = texts(SYNTAX_GROUPS, theme.shown, ground)
  vim.list_extend(models, main)
  for _, hue in ipairs(missing) do
    local function fitting(colors)
      return vim.tbl_filter(function(value)
        return M.gap(value, hue.angle) <= hue.reach and not taken[value.hex]
      end, colors)
    end
    local function closest(colors)
      local best, least = nil, math.huge
      for _, value in ipairs(fitting(colors)) do
        local gap = M.gap(value, hue.angle)
        -- Ties go by hex, so that the order of the groups does not matter.
        if gap < least or (gap == least and value.hex < best.hex) then
          best, least = value, gap
        end
      end
      return best
    end
    local found = fitting(texts(hue.groups, theme.shown, ground))[1] or closest(main)
    if not found then
      all = all or texts(theme.names(), theme.group, ground)
      found = closest(all)
    end
    if not found then
      local lightness = median(models, "l") or (ground.is_dark and 0.75 or 0.5)
      local chroma = math.max(0.09, median(models, "c") or 0.12)
      found = color.internal.oklch(lightness, chroma, hue.angle):with_contrast(ground, 4.5)
    end
    hues[hue.name], taken[found.hex] = found, true
  end
  return hues
end

return M
