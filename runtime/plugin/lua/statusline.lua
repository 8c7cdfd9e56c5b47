-- The themes for lualine and lightline, under the user's settings.

local root = (...):match("^(.*)[./]statusline$")

local MODES = { "normal", "insert", "visual", "replace", "command", "terminal", "inactive" }

local M = {}

local function colors_of(variant)
  local theme = require(root .. ".theme")(variant, require(root .. ".loader").user)
  local is_clear = theme.settings.transparent and theme.settings["transparent.statusline"]
  return require(root .. ".exports").statusline(theme), is_clear
end

---@param variant string
function M.lualine(variant)
  local colors, is_clear = colors_of(variant)
  local result = {}
  for _, mode in ipairs(MODES) do
    result[mode] = {}
    for key, section in pairs(colors[mode]) do
      local bg = is_clear and key == "c" and "NONE" or section.bg
      result[mode][key] = { fg = section.fg, bg = bg, gui = section.bold and "bold" or nil }
    end
  end
  return result
end

---@param variant string
function M.lightline(variant)
  local colors, is_clear = colors_of(variant)
  local nearest = require(root .. ".xterm").nearest
  local function entry(section, without_bg)
    local bg = nearest(section.bg)
    local fg = require(root .. ".cterm").index_apart(section.fg, { { hex = section.bg, index = bg } }, nearest)
    return {
      section.fg,
      without_bg and "NONE" or section.bg,
      fg,
      without_bg and "NONE" or bg,
      section.bold and "bold" or nil,
    }
  end
  local result, tabs = {}, colors.tabline
  for _, mode in ipairs(MODES) do
    local a, b, c = colors[mode].a, colors[mode].b, colors[mode].c
    result[mode] = { left = { entry(a), entry(b) }, middle = { entry(c, is_clear) }, right = { entry(a), entry(b) } }
  end
  result.normal.error, result.normal.warning = { entry(colors.error) }, { entry(colors.warning) }
  result.tabline = { left = { entry(tabs.tab) }, tabsel = { entry(tabs.selected) }, right = { entry(tabs.tab) } }
  result.tabline.middle = { entry(tabs.fill, is_clear) }
  return result
end

return M
