-- The options that change groups, in the order in which a build applies them.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]adjust$")

local M = {}

---@param look Look
---@param ... string keys to leave out
---@return Look
local function without(look, ...)
  local copy = {}
  for key, value in pairs(look) do
    copy[key] = value
  end
  for _, key in ipairs({ "default", ... }) do
    copy[key] = nil
  end
  return copy
end
M.without = without

---A look's colours with these styles and no others.
function M.restyled(look, styles)
  local copy = { fg = look.fg, bg = look.bg, sp = look.sp, blend = look.blend }
  copy.ctermfg, copy.ctermbg = look.ctermfg, look.ctermbg
  for _, style in ipairs(styles) do
    copy[style] = true
  end
  return copy
end

local function restyle(theme, kind, styles)
  local members, is_member, changed = theme.plugin.style_kinds[kind], {}, {}
  for _, name in ipairs(members) do
    is_member[name:lower()] = true
  end
  for _, name in ipairs(members) do
    -- One that links within its kind gets the styles through the link.
    local look = not is_member[(theme.chain(name)[2] or ""):lower()] and theme.shown(name)
    changed[name] = look and M.restyled(look, styles) or nil
  end
  return changed
end

local function restyle_syntax(theme)
  local changes = {}
  for key, styles in pairs(theme.settings) do
    local kind = key:match("^styles%.(.*)")
    changes[#changes + 1] = kind and restyle(theme, kind, styles)
  end
  for _, changed in ipairs(changes) do
    for name, look in pairs(changed) do
      theme.put(name, look)
    end
  end
end

---Decides, before any group is read, which patches apply and whether the colours have to be worked out anew.
---@param theme Theme
function M.prepare(theme)
  local user, data = theme.user, theme.data
  local recolored = user.palette or user.roles
  for _, patch in ipairs(user.settings and theme.patches_of(data.rules) or {}) do
    theme.patches[#theme.patches + 1] = patch
    recolored = recolored or patch.entries or patch.groups[""] or data.models_read_modules
  end
  for _, key in ipairs({ "colorblind.protan", "colorblind.deutan", "colorblind.tritan" }) do
    theme.has_vision = theme.has_vision or (theme.settings[key] or 0) > 0
  end
  for key in pairs(user.settings or {}) do
    if key:find("^colorblind%.") or key:find("^module") and data.models_read_modules then
      recolored = true
    end
  end
  theme.recolored = recolored and true or theme.has_vision
end

---Changes a theme's groups as its settings say. Returns what is left to do once they are on the screen.
---@param theme Theme
---@return fun(set: fun(name: string))
function M.apply(theme)
  local settings, data = theme.settings, theme.data
  if theme.recolored then
    require(root .. ".derived").prepare(theme)
  end
  local overrides = theme.user.overrides and require(root .. ".overrides").read(theme)
  local function effects()
    return require(root .. ".effects")
  end
  -- Read now, since the options below may replace the group that it comes from.
  local foreground = settings.dim_inactive and require(root .. ".derived").foreground(theme)
  if settings.transparent then
    require(root .. ".transparent")(theme)
  end
  if foreground then
    effects().dim(theme, foreground)
  end
  if settings["inverse.match_paren"] or settings["inverse.visual"] or settings["inverse.search"] then
    effects().invert(theme)
  end
  if data.pinned then
    effects().pin(theme)
  end
  restyle_syntax(theme)
  if
    settings["diagnostics.virtual_text"]
    or settings["diagnostics.underline"]
    or settings["diagnostics.background"] == false
  then
    effects().restyle_diagnostics(theme)
  end
  if settings.no_italic or settings.no_bold or settings.no_underline then
    effects().strip_styles(theme)
  end
  if theme.has_vision then
    effects().correct(theme)
  end
  local finish = overrides and require(root .. ".overrides").apply(theme, overrides)
  return function(set)
    if finish then
      finish(set)
    end
    local problems = package.loaded[root .. ".problems"]
    return problems and problems.report(theme.plugin.name)
  end
end

return M
