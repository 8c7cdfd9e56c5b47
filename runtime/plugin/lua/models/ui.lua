-- The colours of an app's chrome. Groups come first, since they are what the editor shows; then roles; then a blend.

local root = (...):match("^(.*)[./]models[./]ui$")
local color, hues = require(root .. ".color"), require(root .. ".models.hues")
local terminal = require(root .. ".models.terminal")

local M = {}

---The ways to take a colour from a theme's groups. Each goes through its names in order.
---@param theme ModelTheme
local function group_reader(theme, background, foreground)
  local read = {}

  ---The two colours of a group as they appear, `reverse` applied.
  function read.seen(name)
    local chain = theme.chain(name)
    -- Neovim's own link to Normal is no choice of the theme's.
    if chain[#chain]:lower() == "normal" and not theme.group(chain[#chain - 1] or name) then
      return {}
    end
    local group = theme.shown(name) or {}
    return (group.reverse or group.standout) and { fg = group.bg or background, bg = group.fg or foreground } or group
  end

  local function first(names, channels, fits)
    for _, name in ipairs(names) do
      local group = read.seen(name)
      for _, channel in ipairs(channels) do
        local value = group[channel]
        if value and fits(value, value:contrast(background)) then
          return value
        end
      end
    end
    return nil
  end

  ---A colour for text on the background; a badge lends its own background.
  function read.ink(names, least)
    return first(names, { "fg", "bg" }, function(_, contrast)
      return contrast >= (least or 2)
    end)
  end

  ---The same, where grey will not do.
  function read.vivid(names, least)
    return first(names, { "fg", "bg" }, function(value, contrast)
      return contrast >= (least or 2) and value.lch.c >= 0.04
    end)
  end

  ---Text that steps back. A red comment does not: in another app it would read as an error.
  function read.quiet(names, least, most)
    return first(names, { "fg" }, function(value, contrast)
      return contrast >= least and contrast < (most or foreground:contrast(background)) and value.lch.c < 0.1
    end)
  end

  ---The colour of a rule. Where the group fills its cell, the fill is what shows.
  function read.line(names)
    return first(names, { "bg", "fg" }, function(_, contrast)
      return contrast >= 1.15
    end)
  end

  ---A background for text that keeps its own colours. Some themes paint solid and recolour the text instead.
  function read.wash(name)
    return first({ name }, { "bg" }, function(fill, contrast)
      return fill.hex ~= background.hex and contrast < 2.5 and foreground:contrast(fill) >= 3
    end)
  end

  ---A fill and the text on it. One that must stand out is not taken from a group that leaves it as the background.
  function read.pair(names, fallback, stands_out)
    local fill, text = fallback, nil
    for _, name in ipairs(names) do
      local group = read.seen(name)
      if group.bg and not (stands_out and group.bg.hex == background.hex) then
        fill, text = group.bg, group.fg
        break
      end
    end
    return fill, text and text:contrast(fill) >= 2.5 and text or color.text_on(fill, { foreground, background })
  end

  return read
end

---@param theme ModelTheme
---@return table<string, Color>
function M.derive(theme)
  local background, foreground = theme.ground, terminal.foreground(theme)
  local read = group_reader(theme, background, foreground)
  local ink, vivid, quiet, wash, pair = read.ink, read.vivid, read.quiet, read.wash, read.pair
  local function role(kind, name)
    local section = theme.roles[kind]
    local value = type(section) == "table" and not color.is(section) and section[name]
    return color.is(value) and value or nil
  end
  local function tint(value, share)
    return background:blend(value, share)
  end

  local ui = hues.derive(theme)
  ui.background, ui.foreground = background, foreground
  local function true_to(hue)
    return hues.true_to(hue, ui[hue], background)
  end
  ui.accent = role("ui", "accent") or vivid({ "Function", "Directory", "Title" }, 3) or ui.blue
  ui.accentText = color.text_on(ui.accent, { background, foreground })
  ui.muted = quiet({ "Comment" }, 2) or role("ui", "muted") or color.text_on(background, { tint(foreground, 0.6) }, 3)
  ui.faint = quiet({ "Whitespace", "NonText" }, 1.15, 4.5) or role("ui", "faint") or tint(foreground, 0.25)
  ui.border = read.line({ "WinSeparator", "VertSplit" }) or role("ui", "border") or tint(foreground, 0.25)
  ui.title = ink({ "Title" }) or ui.accent
  ui.link = vivid({ "@markup.link.url", "Underlined" }) or ui.blue
  ui.cursorLine = wash("CursorLine") or tint(foreground, 0.06)
  ui.lineNumber = ink({ "LineNr" }, 1.15) or tint(foreground, 0.45)
  ui.currentLineNumber = ink({ "CursorLineNr" }) or foreground

  ui.error = vivid({ "DiagnosticError", "ErrorMsg", "Error" }) or role("diag", "error") or true_to("red")
  -- Classic colourschemes often paint WarningMsg as red as an error.
  local message = vivid({ "WarningMsg" })
  message = message and hues.gap(message, ui.error.lch.h) >= 20 and message
  ui.warning = vivid({ "DiagnosticWarn" }) or message or role("diag", "warn") or true_to("yellow")
  ui.info = ink({ "DiagnosticInfo" }) or role("diag", "info") or ui.blue
  ui.hint = ink({ "DiagnosticHint" }) or role("diag", "hint") or ui.cyan
  ui.ok = vivid({ "DiagnosticOk" }) or role("diag", "ok") or true_to("green")

  ui.added = vivid({ "Added", "GitSignsAdd", "diffAdded" }) or role("git", "add") or true_to("green")
  ui.changed = vivid({ "Changed", "GitSignsChange", "diffChanged" }) or role("git", "change") or ui.blue
  ui.removed = vivid({ "Removed", "GitSignsDelete", "diffRemoved" }) or role("git", "delete") or true_to("red")
  ui.addedBackground = wash("DiffAdd") or tint(ui.added, 0.18)
  ui.changedBackground = wash("DiffChange") or tint(ui.changed, 0.14)
  ui.removedBackground = wash("DiffDelete") or tint(ui.removed, 0.18)
  ui.changedTextBackground = wash("DiffText") or tint(ui.changed, 0.3)

  -- Apps put any text on a surface, so it has to be one that ordinary text suits.
  local floats = vim.tbl_filter(function(name)
    return wash(name) ~= nil or (read.seen(name).bg or {}).hex == background.hex
  end, { "NormalFloat", "Pmenu" })
  ui.surface, ui.surfaceText = pair(floats, tint(foreground, 0.06))
  ui.menu, ui.menuText = pair({ "Pmenu" }, ui.surface)
  ui.selection, ui.selectionText = pair({ "Visual" }, role("ui", "selection") or tint(ui.accent, 0.28), true)
  ui.menuSelection, ui.menuSelectionText = pair({ "PmenuSel" }, ui.selection, true)
  ui.bar, ui.barText = pair({ "StatusLine" }, tint(foreground, 0.1))
  ui.inactiveBar, ui.inactiveBarText = pair({ "StatusLineNC" }, tint(foreground, 0.05))
  ui.tabBar = read.seen("TabLineFill").bg or ui.inactiveBar
  ui.tab, ui.tabText = pair({ "TabLine" }, ui.inactiveBar)
  ui.activeTab, ui.activeTabText = pair({ "TabLineSel" }, ui.tab.hex == background.hex and ui.selection or background)
  ui.cursor, ui.cursorText = pair({ "Cursor" }, foreground, true)
  ui.search, ui.searchText = pair({ "Search" }, ui.yellow, true)
  ui.currentSearch, ui.currentSearchText = pair({ "CurSearch", "IncSearch" }, ui.orange, true)
  return ui
end

return M
