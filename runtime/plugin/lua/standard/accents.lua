-- Derives an accent that a theme on `standard` does not give.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]standard[./]accents$")
local internal = require(root .. ".color").internal
local abs, clamp, max, oklch = math.abs, internal.clamp, math.max, internal.oklch

-- The accents that carry meaning by colour alone, in diffs, diagnostics and a terminal, each with its place.
local SIGNALS = { red = 1, yellow = 2, green = 3, cyan = 4, blue = 5, magenta = 6 }

-- Each accent's OKLCH hue, and how much lighter and stronger it is than the mean: yellow must be light to look yellow.
local MANNERS = {
  red = { dark = { 20, -0.05, 1.25 }, light = { 24, 0, 1.3 } },
  orange = { dark = { 55, 0.01, 1.05 }, light = { 48, 0.02, 1.1 } },
  yellow = { dark = { 90, 0.07, 0.95 }, light = { 82, 0.02, 0.82 } },
  green = { dark = { 140, 0.02, 1 }, light = { 143, 0, 0.95 } },
  cyan = { dark = { 198, 0.02, 0.8 }, light = { 205, 0, 0.68 } },
  blue = { dark = { 255, -0.03, 0.95 }, light = { 258, -0.02, 1.1 } },
  magenta = { dark = { 308, -0.03, 1.05 }, light = { 308, -0.02, 1.2 } },
  pink = { dark = { 348, 0, 1 }, light = { 352, 0, 1.2 } },
}

---The turn from one hue to another, from -180 to 180.
local function turn(from, to)
  return (to - from + 540) % 360 - 180
end

---A missing accent, as light and as strong as the given ones. Its hue makes room for neighbours that lean its way.
local function accent_like(name, p, given, bg)
  local side = bg.is_dark and "dark" or "light"
  local angle, lighter, stronger = unpack(MANNERS[name][side])
  local lightness, chroma, leaners, leaning = 0, 0, 0, 0
  for _, other in ipairs(given) do
    local lch, manner = p[other]:over(bg).lch, MANNERS[other][side]
    lightness, chroma = lightness + (lch.l - manner[2]), chroma + lch.c / manner[3]
    if lch.c > 0.03 and abs(turn(angle, manner[1])) <= 60 and abs(turn(manner[1], lch.h)) < 60 then
      leaners, leaning = leaners + 1, leaning + turn(manner[1], lch.h)
    end
  end
  lightness = #given > 0 and lightness / #given or (bg.is_dark and 0.77 or 0.5)
  chroma = #given > 0 and chroma / #given or (bg.is_dark and 0.115 or 0.13)
  angle = angle + clamp(leaning / max(leaners, 1) / 2, -15, 15)
  -- Beyond these bounds, hues can no longer be told apart.
  return oklch(clamp(lightness + lighter, 0.35, 0.9), max(chroma, 0.045) * stronger, angle)
end

-- Each accent is compared with up to five others.
local simulations = setmetatable({}, { __mode = "k" })

---A colour as it looks with each colour vision deficiency.
local function appearances(value)
  if not simulations[value] then
    local see = require(root .. ".vision").simulate
    simulations[value] = { see(value, { protan = 1 }), see(value, { deutan = 1 }), see(value, { tritan = 1 }) }
  end
  return simulations[value]
end

---Whether a colourblind reader would take a colour for one of its rivals.
local function merges(candidate, rivals)
  for _, rival in ipairs(rivals) do
    for kind, seen in ipairs(appearances(candidate)) do
      if seen:distance(appearances(rival)[kind]) < 0.03 then
        return true
      end
    end
  end
  return false
end

---@param name string
---@param p table<string, Color> the palette
---@param given string[] the other accents that the theme gives, in order of hue
---@param bg Color
---@param settle fun(candidate: Color): Color makes a candidate legible
---@return Color
return function(name, p, given, bg, settle)
  local first = settle(accent_like(name, p, given, bg))
  local rivals = {}
  for other, place in pairs(SIGNALS) do
    -- Of two derived accents, the later makes room.
    if SIGNALS[name] and other ~= name and (place < SIGNALS[name] or vim.tbl_contains(given, other)) then
      rivals[#rivals + 1] = p[other]
    end
  end
  if not merges(first, rivals) then
    return first
  end
  local start = first:in_space("okhsl")
  for _, points in ipairs({ 2, -2, 4, -4, 6, -6, 8, -8, 10, -10, 12, -12 }) do
    local candidate = settle(start:lightness(start.l + points))
    -- Near white and black there is no hue left to tell.
    if candidate.lch.c >= 0.6 * first.lch.c and not merges(candidate, rivals) then
      return candidate
    end
  end
  return first
end
