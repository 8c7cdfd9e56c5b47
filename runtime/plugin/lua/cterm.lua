-- The 256-colour indexes of a theme's groups. The nearest index alone would merge colours that are close: so text is
-- kept apart from what it stands on, and the cursor line and the selection from `Normal` and from each other.

local M = {}

---@alias CtermGroup {fg: string?, bg: string?, ctermfg: integer|"NONE"?, ctermbg: integer|"NONE"?}
---@alias Nearest fun(hex: string, taken: integer[]?): integer
---@alias Shown {hex: string?, index: integer?} a colour, and the index that it is shown in

---The nearest index to a colour that keeps it apart from others. Colours that the author made equal stay equal.
---@param hex string
---@param others Shown[]
---@param nearest Nearest
---@return integer
function M.index_apart(hex, others, nearest)
  local index, clashes = nearest(hex), false
  for _, other in ipairs(others) do
    clashes = clashes or (other.index == index and other.hex ~= hex)
  end
  if not clashes then
    return index
  end
  local taken = {}
  for _, other in ipairs(others) do
    taken[#taken + 1] = other.hex ~= hex and other.index or nil
  end
  return nearest(hex, taken)
end

---Gives the function from a group to its `ctermfg` and `ctermbg`; nil is none. `Normal` is known by its name, or by
---being the very table that `shown` gave.
---@param shown fun(name: string): CtermGroup? what a group shows with, through links and Neovim's fallbacks
---@param ground string the hex of the background, also of a transparent theme
---@param nearest Nearest
---@return fun(group: CtermGroup, name: string?): integer?, integer?
function M.model(shown, ground, nearest)
  local function index_of(hex, chosen, others)
    if chosen then
      return chosen ~= "NONE" and chosen or nil
    end
    return hex and M.index_apart(hex, others, nearest)
  end

  local normal = shown("Normal") or {}
  local normal_bg = index_of(normal.bg, normal.ctermbg, {})
  local page = { hex = normal.bg or ground, index = normal_bg or nearest(ground) }
  local text = { hex = normal.fg, index = index_of(normal.fg, normal.ctermfg, { page }) }
  -- By colour, so that groups which share the cursor line's or the selection's colour share its index too.
  local bands, placed, under_text = {}, { page, text }, { page }
  for _, name in ipairs({ "CursorLine", "Visual" }) do
    local group = shown(name)
    if group and group.bg and not bands[group.bg] then
      local band = { hex = group.bg, index = index_of(group.bg, group.ctermbg, placed) }
      bands[group.bg], placed[#placed + 1], under_text[#under_text + 1] = band, band, band
    end
  end

  return function(group, name)
    if group == normal or name == "Normal" then
      return text.index, normal_bg
    end
    local band = not group.ctermbg and bands[group.bg]
    local own_text = (group.fg or group.ctermfg) and { { hex = group.fg, index = tonumber(group.ctermfg) } }
    local bg = band and band.index or index_of(group.bg, group.ctermbg, own_text or { page, text })
    return index_of(group.fg, group.ctermfg, bg and { { hex = group.bg, index = bg } } or under_text), bg
  end
end

return M
