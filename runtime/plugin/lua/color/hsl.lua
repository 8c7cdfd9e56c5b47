-- HSL and HSV. A colour that was written in hex has its operations done in HSL.

local abs, max, min = math.abs, math.max, math.min

---A model of hue (0-360), saturation and lightness (0-100), to and from sRGB (0-1).
---@class Cylinder
---@field from fun(r: number, g: number, b: number): number, number, number
---@field to fun(h: number, s: number, l: number): number, number, number

---@type Cylinder, Cylinder
local hsl, hsv = {}, {}

---The hue that HSL and HSV share, and the highest and the lowest channel.
local function hexagon(r, g, b)
  local high, low = max(r, g, b), min(r, g, b)
  local span, sector = high - low
  if span == 0 then
    sector = 0
  elseif high == r then
    sector = (g - b) / span + (g < b and 6 or 0)
  else
    sector = high == g and (b - r) / span + 2 or (r - g) / span + 4
  end
  return sector * 60, high, low
end

---Red, green and blue, from the highest, the middle and the lowest of them.
local function arrange(hue, high, middle, low)
  local sector = math.floor(hue / 60)
  local levels = { high, middle, low, low, middle, high }
  return levels[sector % 6 + 1], levels[(sector + 4) % 6 + 1], levels[(sector + 2) % 6 + 1]
end

function hsl.from(r, g, b)
  local h, high, low = hexagon(r, g, b)
  return h, high == low and 0 or (high - low) / (1 - abs(high + low - 1)) * 100, 0.5 * (high + low) * 100
end

function hsl.to(h, s, l)
  h, s, l = h % 360, s / 100, l / 100
  local high = l + s * (l < 0.5 and l or 1 - l)
  return arrange(h, high, high - (high - l) * 2 * abs(h / 60 % 2 - 1), 2 * l - high)
end

function hsv.from(r, g, b)
  local h, high, low = hexagon(r, g, b)
  return h, high == 0 and 0 or (1 - low / high) * 100, high * 100
end

function hsv.to(h, s, v)
  h, s, v = h % 360, s / 100, v / 100
  return arrange(h, v, v * (1 - s * abs(h / 60 % 2 - 1)), v * (1 - s))
end

return { hsl = hsl, hsv = hsv }
