-- How Themewright's base theme, `standard`, derives its palette and its roles from the colours that are given.
-- It follows the build step for step, so that both give the same hex.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]standard$")
local color = require(root .. ".color")
local least_change, oklab, oklch = color.internal.least_change, color.internal.oklab, color.internal.oklch
local max, min = math.max, math.min

-- The contrast that text reaches, and that comments and line numbers reach.
local TEXT, MUTED = 4.5, 3
-- Steps of Oklab lightness from the editor's background to the others.
local STEPS = { sunken = 0.03, float = 0.02, raised = 0.075, marked = 0.115 }
local ACCENTS = { "red", "orange", "yellow", "green", "cyan", "blue", "magenta", "pink" }

---A colour as if it were written in hex, so that it behaves like those beside it in a palette.
local function plain(value)
  return color(value.hex)
end

---The background, lighter or (by a negative step) darker, with `chroma` of a tint's hue.
local function stepped(bg, step, tint, chroma)
  local lab = bg.oklab
  -- Oklab stretches the darkest greys further than screens show them.
  local lightness = (step > 0 and max(lab.l, 0.17) or lab.l) + step
  if not tint then
    return plain(oklab(lightness, lab.a, lab.b))
  end
  local share = min(0.6, chroma / tint.lch.c)
  -- Most of the background's own cast goes, or red on a blue one would be purple.
  return plain(oklab(lightness, lab.a * 0.3 + tint.oklab.a * share, lab.b * 0.3 + tint.oklab.b * share))
end

---Light backgrounds show a step more than dark ones.
local function towards_text(bg, step)
  return bg.is_dark and step or -0.8 * step
end

---A background, moved away from some text until they have this contrast.
local function no_closer(background, text, ratio)
  if background:contrast(text) >= ratio then
    return background
  end
  return plain(background:in_space("okhsl"):with_contrast(text, ratio))
end

---The background and the text that everything else is derived to suit.
---@class Page
---@field bg Color
---@field fg Color
---@field ink Color black or white: the strongest text that the background allows
---@field rises boolean whether surfaces step towards the text, as they do unless that leaves it too weak
---@field raised Color the strongest surface that is derived

---A background one step from the editor's, perhaps tinted.
---@param page Page
local function surface(page, step, tint, chroma)
  -- Away from the text there is less room for colour, so a tint needs a longer step and a plain surface a shorter one.
  step = page.rises and step or (tint and -1 or -0.7) * step
  local result = stepped(page.bg, towards_text(page.bg, step), tint, chroma)
  return no_closer(result, page.ink, min(5.5, page.ink:contrast(page.bg)))
end

-- Every entry of a palette needs this, so it is derived once.
local last = {}

---@return Page
local function page_of(p)
  local given_bg, given_fg = p.bg, p.fg
  if last.bg ~= given_bg or last.fg ~= given_fg then
    local bg = given_bg:over(given_bg:readable():readable())
    local page = { bg = bg, fg = given_fg:over(bg), ink = bg:readable() }
    local strongest = stepped(bg, towards_text(bg, STEPS.raised))
    local stays_legible = page.fg:contrast(strongest) >= TEXT and page.ink:contrast(strongest) >= 7
    page.rises = stays_legible or bg:contrast(page.ink:readable()) < 1.25
    page.raised = surface(page, STEPS.raised)
    last = { bg = given_bg, fg = given_fg, page = page }
  end
  return last.page
end

---The colour that lies a share of the way from the background to the text.
local function between(page, share)
  return plain(page.bg:blend(page.fg, share))
end

---The least change in lightness that makes text reach a contrast on a background, and on all further from the ink.
local function legible(text, background, ink, ratio)
  -- Contrasts multiply, so this also keeps the text on the ink's side of the background.
  local most = background:contrast(ink) / (ratio * 1.001)
  if text:contrast(ink) <= most then
    return plain(text)
  end
  local start = text:in_space("okhsl")
  local found = least_change(start.l, ink.is_dark and 0 or 100, function(l)
    return math.log(most / start:lightness(l):contrast(ink))
  end)
  return plain(found and start:lightness(found) or ink)
end

---The background of selected or found text: as strong a tint as leaves ordinary text legible.
local function marked(page, tint, chroma)
  local strong = surface(page, STEPS.marked, tint, chroma)
  local gentle = no_closer(strong, page.fg, min(TEXT, page.fg:contrast(page.raised), page.fg:contrast(page.bg)))
  -- Where the text is weak to begin with, a highlight that can be seen matters more.
  return gentle:contrast(page.ink) >= TEXT and gentle:distance(page.bg) >= 0.05 and gentle or strong
end

---Of the backgrounds that text stands on, the one that leaves it least contrast.
local function hardest_surface(p, page)
  local hardest, least = page.bg, page.bg:contrast(page.ink)
  for _, value in ipairs({ p.bgSunken, p.bgFloat, p.bgCursorLine, p.bgRaised, page.raised }) do
    value = value:over(page.bg)
    local contrast = value:contrast(page.ink)
    -- A given surface on which no text could be read is left to its author.
    if contrast >= TEXT and contrast < least then
      hardest, least = value, contrast
    end
  end
  return hardest
end

---Text, changed no more than it takes to reach a contrast on every surface of a palette.
local function legible_in(p, text, ratio)
  local page = page_of(p)
  return legible(text, hardest_surface(p, page), page.ink, ratio or TEXT)
end

-- The palette --------------------------------------------------------------------------------------------------------

---How each entry is derived when it is not given. `p` is the whole palette.
---@type table<string, fun(p: table<string, Color>, is_given: fun(name: string): boolean): Color>
local palette = {}

function palette.bgSunken(p)
  local page = page_of(p)
  local has_room_below = page.bg.is_dark and page.bg.oklab.l >= 0.17
  return has_room_below and stepped(page.bg, -STEPS.sunken) or surface(page, STEPS.sunken)
end

---Whether floats can step away from the text, and so from the cursor line that they cover.
local function has_room_for_floats(page)
  local l = page.bg.oklab.l
  return page.rises and (page.bg.is_dark and l >= 0.19 or not page.bg.is_dark and l <= 0.96)
end

function palette.bgFloat(p)
  local page = page_of(p)
  if has_room_for_floats(page) then
    return stepped(page.bg, page.bg.is_dark and -0.025 or 0.025)
  end
  return surface(page, STEPS.float)
end

-- Where floats are on the same side of the background, the cursor line leaves them room.
function palette.bgCursorLine(p)
  local page = page_of(p)
  return surface(page, has_room_for_floats(page) and 0.04 or page.rises and 0.052 or 0.064)
end

function palette.bgRaised(p)
  return page_of(p).raised
end

function palette.bgSelection(p)
  return marked(page_of(p), p.accent, 0.05)
end

function palette.fgSubtle(p)
  return legible_in(p, between(page_of(p), 0.76))
end

function palette.fgMuted(p)
  local page = page_of(p)
  return legible_in(p, between(page, page.bg.is_dark and 0.52 or 0.6), MUTED)
end

function palette.fgFaint(p)
  local page = page_of(p)
  return legible(between(page, 0.2), page.bg, page.ink, 1.5)
end

for _, name in ipairs(ACCENTS) do
  palette[name] = function(p, is_given)
    local given = vim.tbl_filter(function(other)
      return other ~= name and is_given(other)
    end, ACCENTS)
    return require(root .. ".standard.accents")(name, p, given, page_of(p).bg, function(text)
      return legible_in(p, text)
    end)
  end
end

function palette.accent(p)
  return p.blue
end

for _, name in ipairs({ "black", "white" }) do
  palette[name] = function(p)
    local page = page_of(p)
    return plain(require(root .. ".models.terminal").grey(name, page.bg, page.fg))
  end
end

-- The roles ----------------------------------------------------------------------------------------------------------

---@alias Role fun(p: table<string, Color>, r: table<string, table<string, Color>>): Color

---A role that is an entry of the palette.
local function entry(name)
  return function(p)
    return p[name]
  end
end

---A role that follows another.
local function role(kind, name)
  return function(_, r)
    return r[kind][name]
  end
end

---A tinted background that is no stronger than the surfaces, so whatever reads on those reads on it.
---@return Color, number contrast what it leaves the strongest text
local function wash(p, tint, step, chroma)
  local page = page_of(p)
  local room = hardest_surface(p, page):contrast(page.ink)
  return no_closer(surface(page, step, tint, chroma), page.ink, room), room
end

-- The Oklab distance at which one highlight is told from another that it lies on, and from one beside it.
local APART, NOTICEABLE = 0.04, 0.02
-- The ways in which a highlight may move, as shares of lightness and of its tint. More of the tint is tried first.
local WAYS = { { 0, 1 }, { 0.7, 0.7 }, { -0.7, 0.7 }, { 1, 0 }, { -1, 0 }, { 0, -1 } }

---A highlight, moved as little as it takes to be told from the selection; nil if there is no room.
---`grounds` and `texts` list colours, each with the distance or the contrast that it keeps as far as it had it.
local function apart_from_selection(p, start, tint, grounds, texts)
  local selection = p.bgSelection:over(page_of(p).bg)
  if start:distance(selection) >= APART then
    return start
  end
  local function suits(candidate)
    local fits = candidate:distance(selection) >= APART
    for _, ground in ipairs(grounds) do
      fits = fits and candidate:distance(ground[1]) >= min(ground[2], start:distance(ground[1]))
    end
    for _, text in ipairs(texts) do
      fits = fits and candidate:contrast(text[1]) >= min(text[2], start:contrast(text[1]))
    end
    return fits
  end
  local lab, hue = start.oklab, tint.oklab
  for _, reach in ipairs({ 0.015, 0.03, 0.045, 0.06, 0.08 }) do
    for _, way in ipairs(WAYS) do
      -- A tint that is nearly grey adds little colour.
      local share = reach * way[2] / max(0.05, tint.lch.c)
      local candidate = plain(oklab(lab.l + reach * way[1], lab.a + hue.a * share, lab.b + hue.b * share))
      if suits(candidate) then
        return candidate
      end
    end
  end
  return nil
end

---The background of a diff's lines, tinted by a `git` role.
local function diff_line(name, step, chroma)
  return function(p, r)
    local page, tint = page_of(p), r.git[name]
    local start, room = wash(p, tint, step, chroma)
    return apart_from_selection(p, start, tint, { { page.bg, NOTICEABLE } }, { { page.ink, room } }) or start
  end
end

local changed = diff_line("change", 0.05, 0.028)

---The background of found or changed text, which may lie on another `ground` than the editor's.
local function mark(p, tint, chroma, ground)
  local page = page_of(p)
  local start, grounds = marked(page, tint, chroma), { { page.bg, APART }, { ground or page.bg, NOTICEABLE } }
  -- Where there is no room otherwise, a highlight that can be seen matters more than strong text.
  return apart_from_selection(p, start, tint, grounds, { { page.ink, TEXT }, { page.fg, TEXT } })
    or apart_from_selection(p, start, tint, grounds, { { page.ink, TEXT }, { page.fg, MUTED } })
    or start
end

---Ordinary text with a share of an accent.
local function tinted_text(name, share)
  return function(p)
    return legible_in(p, page_of(p).fg:blend(p[name], share))
  end
end

---Text for the accent that also reads on as many of the hues as it can.
local function on_accent(_, r)
  local ink = r.ui.accent:readable()
  local best, most = ink, 0
  for _, text in ipairs({ r.ui.bg, r.ui.fg, ink, ink:readable() }) do
    if text:contrast(r.ui.accent) >= TEXT then
      local weakest = math.huge
      for _, name in ipairs(ACCENTS) do
        weakest = min(weakest, text:contrast(r.hue[name]))
      end
      if weakest >= TEXT then
        return text
      elseif weakest > most then
        best, most = text, weakest
      end
    end
  end
  return best
end

local red, orange, yellow, green = entry("red"), entry("orange"), entry("yellow"), entry("green")
local cyan, blue, magenta, pink = entry("cyan"), entry("blue"), entry("magenta"), entry("pink")

---What each colour of the palette means. `r` is all the roles.
---@type table<string, table<string, Role>>
local roles = {
  syntax = {
    comment = role("ui", "muted"),
    keyword = magenta,
    conditional = role("syntax", "keyword"),
    ["function"] = blue,
    builtin = cyan,
    string = green,
    escape = pink,
    regex = cyan,
    number = orange,
    constant = orange,
    type = yellow,
    variable = role("ui", "fg"),
    parameter = tinted_text("orange", 0.35),
    property = tinted_text("cyan", 0.45),
    operator = role("ui", "subtle"),
    punctuation = role("ui", "subtle"),
    preproc = pink,
    tag = blue,
    special = cyan,
  },
  diag = { error = red, warn = yellow, info = blue, hint = cyan, ok = green },
  diagBg = {},
  diff = {
    add = diff_line("add", STEPS.raised, 0.04),
    change = changed,
    delete = diff_line("delete", 0.06, 0.04),
    text = function(p, r)
      return mark(p, r.git.change, 0.075, changed(p, r))
    end,
  },
  git = {
    add = green,
    change = blue,
    delete = red,
    conflict = orange,
    untracked = cyan,
    ignored = role("ui", "muted"),
  },
  ui = {
    bg = entry("bg"),
    sunken = entry("bgSunken"),
    float = entry("bgFloat"),
    cursorLine = entry("bgCursorLine"),
    raised = entry("bgRaised"),
    selection = entry("bgSelection"),
    search = function(p)
      return mark(p, p.yellow, 0.08)
    end,
    fg = entry("fg"),
    subtle = entry("fgSubtle"),
    muted = entry("fgMuted"),
    faint = entry("fgFaint"),
    -- Line numbers stand on the background alone, so they can be quieter than comments, in the same cast.
    gutter = function(p, r)
      local page = page_of(p)
      return legible(page.bg:blend(r.ui.muted, 0.75), page.bg, page.ink, MUTED)
    end,
    border = role("ui", "faint"),
    -- A float's edge has to show against the text around it. A border that the author chose is left as it is.
    floatBorder = function(p, r)
      local border = r.ui.border
      return border.hex == r.ui.faint.hex and color.text_on(r.ui.float:over(page_of(p).bg), { border }, MUTED) or border
    end,
    accent = entry("accent"),
    onAccent = on_accent,
    title = role("ui", "accent"),
    match = role("ui", "accent"),
    link = blue,
    directory = blue,
  },
  hue = {},
}
for name in pairs(roles.diag) do
  roles.diagBg[name] = function(p, r)
    return (wash(p, r.diag[name], 0.05, 0.025))
  end
end
for _, name in ipairs(ACCENTS) do
  roles.hue[name] = entry(name)
end

---The colour that keeps a hue in 256 colours, where the nearest to a faint tint is a grey; nil if none is needed.
---@param bg Color
---@return Color?
local function cterm_tint(bg)
  -- xterm's colours from 232 on are greys.
  if bg.alpha < 1 or bg.lch.c < 0.02 or bg.cterm < 232 then
    return nil
  end
  local tint = oklch(bg.is_dark and max(bg.lch.l, 0.36) or min(bg.lch.l, 0.9), 0.12, bg.lch.h)
  -- Another grey would gain nothing, and might be the background's.
  return tint.cterm < 232 and tint or nil
end

return { palette = palette, roles = roles, cterm_tint = cterm_tint }
