-- A theme's status line: the colours that its author chose, and the rest derived to suit.

local color = require((...):match("^(.*)[./]models[./]statusline$") .. ".color")

local M = {}

---@alias Section {fg: Color, bg: Color, bold: boolean}

---The sections `a`, `b` and `c` of each mode and of `inactive`, those of `tabline`, and `error` and `warning`.
---@param theme ModelTheme
---@param ui table<string, Color> as models/ui.lua derives it
---@return table<string, Section|table<string, Section>>
function M.derive(theme, ui)
  local chosen = theme.statusline
  local on_color = { ui.background, ui.foreground }

  local function section(path, fill, texts, bold, ratio)
    local bg = chosen[path .. ".bg"] or fill
    if chosen[path .. ".bold"] ~= nil then
      bold = chosen[path .. ".bold"]
    end
    return { fg = chosen[path .. ".fg"] or color.text_on(bg, texts, ratio), bg = bg, bold = bold == true }
  end

  -- Vim's classic status line is reversed text; mode colours need a quiet bar beside them.
  local function quiet(fill, share)
    return fill:contrast(ui.background) < 2 and fill or ui.background:blend(ui.foreground, share)
  end

  local middle = section("normal.c", quiet(ui.bar, 0.1), { ui.barText, ui.foreground })
  local normal = chosen["normal.a.bg"] or ui.accent

  local function mode(name, fill)
    local a = section(name .. ".a", fill, on_color, true)
    return {
      a = a,
      b = section(name .. ".b", middle.bg:blend(a.bg, 0.2), { a.bg }),
      c = section(name .. ".c", middle.bg, { middle.fg }, middle.bold, chosen["normal.c.fg"] and 1),
    }
  end

  -- Normal mode takes the accent, and a mode that would then look the same takes blue.
  local function apart(fill)
    return fill:distance(normal) < 0.05 and ui.blue:distance(normal) >= 0.05 and ui.blue or fill
  end

  local function inactive(name)
    return section("inactive." .. name, quiet(ui.inactiveBar, 0.05), { ui.muted }, false, 3)
  end

  return {
    normal = mode("normal", normal),
    insert = mode("insert", apart(ui.green)),
    visual = mode("visual", apart(ui.magenta)),
    replace = mode("replace", apart(ui.red)),
    command = mode("command", apart(ui.yellow)),
    terminal = mode("terminal", apart(ui.cyan)),
    inactive = { a = inactive("a"), b = inactive("b"), c = inactive("c") },
    tabline = {
      selected = section("tabline.selected", normal, on_color, true),
      tab = section("tabline.tab", middle.bg:blend(ui.foreground, 0.1), { middle.fg }),
      fill = section("tabline.fill", middle.bg, { middle.fg }),
    },
    error = section("error", ui.error, on_color),
    warning = section("warning", ui.warning, on_color),
  }
end

return M
