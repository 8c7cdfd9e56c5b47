-- The 256-colour indexes of a theme's groups. The nearest index alone would merge colours that are close: so text is
-- kept apart from what it stands on, and highlights that meet from `Normal` and from each other.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local M = {}

---@alias CtermGroup {fg: string?, bg: string?, ctermfg: integer|"NONE"?, ctermbg: integer|"NONE"?}
---@alias Nearest fun(hex: string, taken: table<integer, true>?): integer
---@alias Shown {hex: string?, index: integer?} a colour, and the index that it is shown in

-- The first four are drawn over other fills, or within them, and each is kept apart from those before it.
-- The rest meet those four, and not each other.
-- stylua: ignore
local FILLS = {
  "CursorLine", "Visual", "Search", "DiffText",
  "NormalFloat", "Pmenu", "DiffAdd", "DiffChange", "DiffDelete",
}

---The nearest index to a colour that keeps it apart from others. Colours that the author made equal stay equal.
---@param hex string
---@param others Shown[]
---@param nearest Nearest
---@return integer
function M.index_apart(hex, others, nearest)
  local index = nearest(hex)
  for at = 1, #others do
    if others[at].index == index and others[at].hex ~= hex then
      local taken = {}
      for _, other in ipairs(others) do
        if other.index and other.hex ~= hex then
          taken[other.index] = true
        end
      end
      return nearest(hex, taken)
    end
  end
  return index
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
  local page = { hex = normal.bg or ground, index = normal_bg or nearest(normal.bg or ground) }
  local text = { hex = normal.fg, index = index_of(normal.fg, normal.ctermfg, { page }) }
  -- An index that the author chose cannot move, so the others make room for it.
  local fills, placed = {}, { page, text }
  for at, name in ipairs(FILLS) do
    fills[at] = shown(name) or {}
    if type(fills[at].ctermbg) == "number" then
      placed[#placed + 1] = { hex = fills[at].bg, index = fills[at].ctermbg }
    end
  end
  -- By colour, so that groups which share a fill's colour share its index too.
  local bands, under_text = {}, { page }
  for at, group in ipairs(fills) do
    if at == 5 then
      -- A menu often has the status line's colour, and so its index, which has to differ from other windows' lines.
      local inactive = shown("StatusLineNC") or {}
      placed[#placed + 1] = { hex = inactive.bg, index = index_of(inactive.bg, inactive.ctermbg, { page, text }) }
    end
    if group.bg and group.bg ~= page.hex then
      local band = bands[group.bg] or { hex = group.bg, index = index_of(group.bg, group.ctermbg, placed) }
      bands[group.bg] = band
      if at <= 4 then
        placed[#placed + 1] = band
      end
      -- Any text may stand on the cursor line or the selection.
      if at <= 2 then
        under_text[#under_text + 1] = band
      end
    end
  end

  return function(group, name)
    if group == normal or name == "Normal" then
      return text.index, normal_bg
    elseif not (group.bg or group.ctermbg) then
      return index_of(group.fg, group.ctermfg, under_text), nil
    end
    local bg = not group.ctermbg and bands[group.bg] and bands[group.bg].index
    if not bg or bg == group.ctermfg then
      local own_text = (group.fg or group.ctermfg) and { { hex = group.fg, index = tonumber(group.ctermfg) } }
      bg = index_of(group.bg, group.ctermbg, own_text or { page, text })
    end
    return index_of(group.fg, group.ctermfg, bg and { { hex = group.bg, index = bg } } or under_text), bg
  end
end

return M
