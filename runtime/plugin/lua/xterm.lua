-- The nearest of xterm's 256 colours. It stands alone, so that an override of one group loads no other colour maths.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local M = {}

local function linear(level)
  local value = level / 255
  return value <= 0.04045 and value / 12.92 or ((value + 0.055) / 1.055) ^ 2.4
end

---Oklab in whole numbers, as the build has it, from linear light.
local function oklab(r, g, b)
  local l = (0.412221469470763 * r + 0.5363325372617348 * g + 0.0514459932675022 * b) ^ (1 / 3)
  local m = (0.2119034958178252 * r + 0.6806995506452344 * g + 0.1073969535369406 * b) ^ (1 / 3)
  local s = (0.0883024591900564 * r + 0.2817188391361215 * g + 0.6299787016738222 * b) ^ (1 / 3)
  local lightness = (0.210454268309314 * l + 0.7936177747023054 * m - 0.0040720430116193 * s) * 30000
  local x = (1.9779985324311684 * l - 2.4285922420485799 * m + 0.450593709617411 * s) * 30000
  local y = (0.0259040424655478 * l + 0.7827717124575296 * m - 0.8086757549230774 * s) * 30000
  return lightness - lightness % 1, x - x % (x < 0 and -1 or 1), y - y % (y < 0 and -1 or 1)
end

-- The three axes of the colours from 16 up: a cube of six levels, and then 24 greys.
local ls, as, bs = {}, {}, {}
local function add(r, g, b)
  local at = #ls + 1
  ls[at], as[at], bs[at] = oklab(r, g, b)
end
local levels = { 0, linear(95), linear(135), linear(175), linear(215), 1 }
for r = 1, 6 do
  for g = 1, 6 do
    for b = 1, 6 do
      add(levels[r], levels[g], levels[b])
    end
  end
end
for level = 8, 238, 10 do
  local grey = linear(level)
  add(grey, grey, grey)
end

---Of two colours that are equally far from a lightness's colour, whether the later is the one that the build takes.
---It looks among the lighter colours first, and outwards from that lightness.
local function wins_tie(l, later, earlier)
  if earlier >= l then
    return later >= l and later < earlier
  end
  return later >= earlier
end

local function search(hex, taken)
  local rgb = tonumber(hex:sub(2, 7), 16)
  local l, a, b = oklab(linear(math.floor(rgb / 65536)), linear(math.floor(rgb / 256) % 256), linear(rgb % 256))
  local best, least = 1, math.huge
  for at = 1, 240 do
    local dl = l - ls[at]
    if dl * dl <= least then
      local da, db = a - as[at], b - bs[at]
      local distance = dl * dl + da * da + db * db
      local is_better = distance < least or distance == least and wins_tie(l, ls[at], ls[best])
      if is_better and not (taken and taken[at + 15]) then
        best, least = at, distance
      end
    end
  end
  return best + 15
end

-- A theme asks for the same few dozen colours hundreds of times.
local known = {}

---The index from 16 to 255 that looks most like a colour (least distance in Oklab), other than those in `taken`.
---@param hex string `#rrggbb`
---@param taken? table<integer, true>
---@return integer
function M.nearest(hex, taken)
  if taken then
    return search(hex, taken)
  end
  known[hex] = known[hex] or search(hex)
  return known[hex]
end

return M
