-- A theme's terminal colours: those that its author chose, and the rest derived to suit.

local root = (...):match("^(.*)[./]models[./]terminal$")
local color = require(root .. ".color")

---A group as the models read it.
---@class ModelGroup
---@field fg? Color
---@field bg? Color
---@field link? string
---@field reverse? boolean
---@field standout? boolean

---What the models derive their colours from.
---@class ModelTheme
---@field group fun(name: string): ModelGroup? a group's own definition, by its name in any case
---@field shown fun(name: string): ModelGroup? what it shows with, through links and Neovim's fallbacks
---@field chain fun(name: string): string[] the names on the way there, its own first
---@field names fun(): string[]
---@field palette table
---@field roles table
---@field ground Color the background, also of a transparent theme
---@field terminal table<string, Color> what the author chose, by path: `ansi.1`, `cursor`
---@field statusline table<string, Color|boolean> the same: `insert.a.bg`, `insert.a.bold`

local M = {}

local HUES = { red = 1, green = 2, yellow = 3, blue = 4, magenta = 5, cyan = 6 }

local function as_color(value)
  return color.is(value) and value or nil
end

---The colour of ordinary text.
---@param theme ModelTheme
---@return Color
function M.foreground(theme)
  return (theme.shown("Normal") or {}).fg
    or theme.terminal.foreground
    or as_color(theme.palette.fg)
    or theme.ground:readable():blend(theme.ground, 0.15)
end

---The colour that a theme gives to a hue's name, if any.
---@param theme ModelTheme
---@return Color?
function M.named_hue(theme, hue)
  return HUES[hue] and theme.terminal["ansi." .. HUES[hue]] or as_color(theme.palette[hue])
end

---One of a terminal's four greys. Programs take black to be dark and white to be light, on any background.
---@param name "black"|"white"|"brightBlack"|"brightWhite"
---@param bg Color
---@param fg Color
---@return Color
function M.grey(name, bg, fg)
  if name == "black" then
    return bg.is_dark and bg:blend(fg, 0.15) or fg
  elseif name == "brightBlack" then
    -- Bright black is what shells use for hints, so it has to be legible.
    return color.text_on(bg, { bg:blend(fg, bg.is_dark and 0.45 or 0.65) }, 3)
  elseif bg.is_dark then
    return name == "white" and bg:blend(fg, 0.85) or fg
  end
  -- Programs that expect a dark terminal write in white, which has to be found on a light one too.
  return color.text_on(bg, { bg:blend(fg, name == "white" and 0.35 or 0.12) }, name == "white" and 1.9 or 1.5)
end

---On a light background a lighter colour would fade, so "bright" is then the stronger, darker one.
local function bright_on(bg, normal)
  return normal.bright:contrast(bg) >= math.min(4.5, normal:contrast(bg)) and normal.bright or normal.dim
end

---The sixteen colours, in a list: colour 0 is at 1.
---@param theme ModelTheme
---@return Color[]
function M.ansi(theme)
  local chosen, bg, fg = theme.terminal, theme.ground, M.foreground(theme)
  local ansi, hues = {}, nil
  for hue, index in pairs(HUES) do
    local normal = M.named_hue(theme, hue)
    if not normal then
      hues = hues or require(root .. ".models.hues").derive(theme)
      normal = hues[hue]
    end
    ansi[index + 1], ansi[index + 9] = normal, chosen["ansi." .. index + 8] or bright_on(bg, normal)
  end
  ansi[1] = chosen["ansi.0"] or as_color(theme.palette.black) or M.grey("black", bg, fg)
  ansi[8] = chosen["ansi.7"] or as_color(theme.palette.white) or M.grey("white", bg, fg)
  ansi[9] = chosen["ansi.8"] or M.grey("brightBlack", bg, fg)
  ansi[16] = chosen["ansi.15"] or M.grey("brightWhite", bg, fg)
  return ansi
end

---All of a terminal's colours.
---@param theme ModelTheme
---@param ui table<string, Color> as models/ui.lua derives it
function M.derive(theme, ui)
  local chosen = theme.terminal
  local fg, bg = chosen.foreground or ui.foreground, chosen.background or ui.background
  local cursor, selection = chosen.cursor, chosen.selectionBackground
  return {
    ansi = M.ansi(theme),
    foreground = fg,
    background = bg,
    cursor = cursor or ui.cursor,
    cursorText = chosen.cursorText or cursor and color.text_on(cursor, { bg, fg }) or ui.cursorText,
    selectionBackground = selection or ui.selection,
    selectionForeground = chosen.selectionForeground
      or selection and color.text_on(selection, { fg, bg })
      or ui.selectionText,
  }
end

return M
