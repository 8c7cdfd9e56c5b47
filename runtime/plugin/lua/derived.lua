-- What follows from a theme's groups and its palette: terminal colours, `palette()`, and the status line's colours.
-- Each is taken from the build unless the user's settings change a colour. Call these before options change the groups.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]derived$")

local M = {}

local function model(name)
  return require(root .. ".models." .. name)
end

local function is_as_built(theme)
  return not theme.recolored or theme.data.is_fixed
end

---A theme as the files in `models` read it.
---@param theme Theme
---@return ModelTheme
local function model_theme(theme)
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

---Nested colours, each through a function.
local function map(tree, change)
  if type(tree) ~= "table" or require(root .. ".color").is(tree) then
    return type(tree) == "table" and change(tree) or tree
  end
  return vim.tbl_map(function(item)
    return map(item, change)
  end, tree)
end

local function hexes(theme, tree, shade)
  return map(tree, function(value)
    return M.seen(theme, shade and value[shade] or value).hex
  end)
end

---@param theme Theme
function M.foreground(theme)
  return model("terminal").foreground(model_theme(theme))
end

---Gives a theme whose colours have changed its ground and its terminal colours.
---@param theme Theme
function M.prepare(theme)
  theme.ground = theme.work_out_colors().ground
  if theme.settings.terminal_colors and not is_as_built(theme) then
    theme.ansi = hexes(theme, model("terminal").ansi(model_theme(theme)))
  end
end

---The palette; beside it the roles and the colours that every theme has; and its shades under `bright` and `dim`.
---@param theme Theme
function M.palette(theme)
  if is_as_built(theme) then
    return vim.deepcopy(theme.details.palette)
  end
  local colors = theme.work_out_colors()
  local palette = colors.entries.tree(colors.entries.roots.palette, colors.opaque)
  local all = hexes(theme, colors.entries.tree(colors.entries.roots.roles, colors.opaque))
  local ui = hexes(theme, model("ui").derive(model_theme(theme)))
  all.ui = vim.tbl_extend("force", ui, type(all.ui) == "table" and all.ui or {})
  if next(palette) then
    all.bright, all.dim = all.bright or hexes(theme, palette, "bright"), all.dim or hexes(theme, palette, "dim")
  end
  return vim.tbl_extend("force", all, hexes(theme, palette))
end

---For each mode, the sections `a`, `b` and `c`; and `tabline`, `error` and `warning`.
---@param theme Theme
function M.statusline(theme)
  if is_as_built(theme) then
    return theme.details.statusline
  end
  local source = model_theme(theme)
  return hexes(theme, model("statusline").derive(source, model("ui").derive(source)))
end

return M
