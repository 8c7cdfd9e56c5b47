-- The methods of a colour that a change of palette seldom needs. A colour looks here for a method that it lacks.

local color = require((...):match("^(.*)[./]operations$"))
local amount, clamp, cylinder = color.internal.amount, color.internal.clamp, color.internal.cylinder
local from_channels, new = color.internal.from_channels, color.internal.new

---@class Color
local Color = {}

local function with_channels(self, h, s, l)
  if h == self.h and s == self.s and l == self.l then
    return self
  end
  return from_channels(self.space, self.alpha, h, s, l)
end

---The same colour with this hue.
---@param degrees number
function Color:hue(degrees)
  return with_channels(self, amount("hue", degrees), self.s, self.l)
end

---The same colour with this saturation.
---@param value number from 0 to 100
function Color:saturation(value)
  return with_channels(self, self.h, amount("saturation", value), self.l)
end

---Darker, by a percentage of the way to black.
---@param percent number
function Color:darken(percent)
  return self:lighten(-amount("darken", percent))
end

---More saturated, by a percentage of the way to full.
---@param percent number
function Color:saturate(percent)
  return self:saturation(self.s + (amount("saturate", percent) > 0 and 100 - self.s or self.s) * percent / 100)
end

---Less saturated, by a percentage of the way to grey.
---@param percent number
function Color:desaturate(percent)
  return self:saturate(-amount("desaturate", percent))
end

---Adds points of lightness.
---@param points number
function Color:abs_lighten(points)
  return self:lightness(self.l + amount("abs_lighten", points))
end

---Takes away points of lightness.
---@param points number
function Color:abs_darken(points)
  return self:lightness(self.l - amount("abs_darken", points))
end

---Adds points of saturation.
---@param points number
function Color:abs_saturate(points)
  return self:saturation(self.s + amount("abs_saturate", points))
end

---Takes away points of saturation.
---@param points number
function Color:abs_desaturate(points)
  return self:saturation(self.s - amount("abs_desaturate", points))
end

---Turns the hue.
---@param degrees number
function Color:rotate(degrees)
  return self:hue(self.h + amount("rotate", degrees))
end

---Short for `lighten`.
---@param percent number
function Color:li(percent)
  return self:lighten(percent)
end

Color.da, Color.sa, Color.de, Color.ro = Color.darken, Color.saturate, Color.desaturate, Color.rotate

---Adds points of HSV value, whatever the colour's space.
---@param points number
function Color:brighten(points)
  local hsv, start = cylinder("hsv"), self:in_space("hsv")
  return new(self.space, self.alpha, hsv.to(start.h, start.s, clamp(start.l + amount("brighten", points), 0, 100)))
end

---Moves part of the way to another colour, with hue and saturation as one vector.
---@param other ColorLike
---@param percent number from 0 to 100
function Color:mix(other, percent)
  local share = clamp(amount("mix", percent) / 100, 0, 1)
  local target = color(other):in_space(self.space)
  if share == 0 or share == 1 then
    return share == 0 and self or target
  end
  local function along(axis)
    return axis(self.h * math.pi / 180) * self.s * (1 - share) + axis(target.h * math.pi / 180) * target.s * share
  end
  local x, y, l = along(math.cos), along(math.sin), self.l * (1 - share) + target.l * share
  return with_channels(self, math.atan2(y, x) * 180 / math.pi, math.sqrt(x * x + y * y), l)
end

---Blends with black (down to -1) or with white (up to 1).
---@param share number
function Color:shade(share)
  return self:blend(amount("shade", share) < 0 and 0x000000 or 0xffffff, math.abs(share))
end

return Color
