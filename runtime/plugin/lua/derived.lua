-- What follows from a theme's groups and its palette: the terminal's colours, and what exports.lua starts from.
-- They are taken from the build unless the user's settings change a colour. Ask before options change the groups.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]derived$")

local M = {}

local function terminal()
  return require(root .. ".models.terminal")
end

---Whether the colours that follow are those of the build.
function M.is_as_built(theme)
  return not theme.recolored or theme.data.is_fixed
end

---A theme as the files in `models` read it.
---@param theme Theme
---@return ModelTheme
function M.model_theme(theme)
  local colors = theme.work_out_colors()
  local function exact(look)
    return look
      and {
        link = look.link,
        reverse = look.reverse,
        standout = look.standout,
        fg = look.fg and theme.exact(look.fg),
        bg = look.bg and theme.exact(look.bg),
      }
  end
  local function opaque(view)
    return setmetatable({}, {
      __index = function(_, key)
        local value = view[key]
        return type(value) == "table"
            and (require(root .. ".color").is(value) and colors.opaque(value) or opaque(value))
          or nil
      end,
    })
  end
  return {
    group = function(name)
      return exact(theme.group(name))
    end,
    shown = function(name)
      return exact(theme.shown(name))
    end,
    chain = theme.chain,
    names = function()
      theme.spelling("")
      return vim.tbl_keys(theme.groups)
    end,
    palette = opaque(colors.entries.view(colors.entries.roots.palette)),
    roles = opaque(colors.entries.view(colors.entries.roots.roles)),
    ground = colors.ground,
    terminal = colors.terminal,
    statusline = colors.statusline,
  }
end

---A colour as the `colorblind` option shifts it.
---@param theme Theme
---@param value Color
function M.seen(theme, value)
  if not theme.has_vision then
    return value
  end
  local severities, settings = {}, theme.settings
  for _, kind in ipairs({ "protan", "deutan", "tritan" }) do
    severities[kind] = settings["colorblind." .. kind] ~= 0 and settings["colorblind." .. kind] or nil
  end
  return require(root .. ".vision")[settings["colorblind.simulate"] and "simulate" or "correct"](value, severities)
end

---@param theme Theme
function M.foreground(theme)
  return terminal().foreground(M.model_theme(theme))
end

---Gives a theme whose colours have changed its ground and its terminal colours.
---@param theme Theme
function M.prepare(theme)
  theme.ground = theme.work_out_colors().ground
  if theme.settings.terminal_colors and not M.is_as_built(theme) then
    theme.ansi = {}
    for at, value in ipairs(terminal().ansi(M.model_theme(theme))) do
      theme.ansi[at] = M.seen(theme, value).hex
    end
  end
end

return M
