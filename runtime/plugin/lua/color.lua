-- Colours and their operations, with the same results as the build that wrote this plugin.
--
--   local color = require("NAME.color")
--   color("#7aa2f7"):blend("#1a1b26", 0.3).hex
--
-- This file holds what every change of palette needs. The rest is under color/, and loads on first use.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]color$")
local abs, floor, fmod, log, max, min, sqrt = math.abs, math.floor, math.fmod, math.log, math.max, math.min, math.sqrt
local atan2, cos, sin, pi = math.atan2, math.cos, math.sin, math.pi

---@alias ColorSpace "rgb"|"lrgb"|"hsl"|"hsv"|"hsluv"|"okhsl"|"oklab"|"oklch"|"xyz"|"lms"
---@alias ColorLike Color|string|integer

---An immutable colour at full precision. Operations work on the `h`, `s` and `l` of its own space.
---@class Color
---@field hex string `#rrggbb`, or `#rrggbbaa` while it is translucent
---@field space ColorSpace
---@field alpha number from 0 to 1
---@field rgb {r: integer, g: integer, b: integer} from 0 to 255
---@field h number from 0 to 360
---@field s number from 0 to 100
---@field l number from 0 to 100
---@field cterm integer the nearest xterm colour from 16 to 255
---@field is_dark boolean whether white reads better on it than black
---@field base Color
---@field bright Color
---@field dim Color
---@field oklab {l: number, a: number, b: number}
---@field lch {l: number, c: number, h: number} OKLCH
---@field luminance number WCAG's, of the hex
---@field _r number sRGB from 0 to 1, as are `_g` and `_b`
---@field _g number
---@field _b number
local Color = {}

---@overload fun(value: ColorLike): Color
local M = {}

local function clamp(value, low, high)
  return value < low and low or value > high and high or value
end

-- The nudge keeps an exact half from rounding either way with the last bit of a float.
local function byte(channel)
  return floor(channel * 255 + 1e-9 + 0.5)
end

local function to_linear(value)
  if value > 0.04045 then
    return ((value + 0.055) / 1.055) ^ 2.4
  end
  return value < -0.04045 and -to_linear(-value) or value / 12.92
end

local function to_gamma(value)
  if value > 0.0031308 then
    return 1.055 * value ^ (1 / 2.4) - 0.055
  end
  return value < -0.0031308 and -to_gamma(-value) or value * 12.92
end

local function cbrt(value)
  return value < 0 and -(-value) ^ (1 / 3) or value ^ (1 / 3)
end

-- Oklab and Okhsl are Björn Ottosson's. Their constants are those of culori, which the build uses.

local function to_oklab(red, green, blue)
  local r, g, b = to_linear(red), to_linear(green), to_linear(blue)
  local l = cbrt(0.412221469470763 * r + 0.5363325372617348 * g + 0.0514459932675022 * b)
  local m = cbrt(0.2119034958178252 * r + 0.6806995506452344 * g + 0.1073969535369406 * b)
  local s = cbrt(0.0883024591900564 * r + 0.2817188391361215 * g + 0.6299787016738222 * b)
  local lightness = 0.210454268309314 * l + 0.7936177747023054 * m - 0.0040720430116193 * s
  if red == green and green == blue then
    return lightness, 0, 0
  end
  return lightness,
    1.9779985324311684 * l - 2.4285922420485799 * m + 0.450593709617411 * s,
    0.0259040424655478 * l + 0.7827717124575296 * m - 0.8086757549230774 * s
end

local function oklab_to_linear(lightness, a, b)
  local l = lightness + 0.3963377773761749 * a + 0.2158037573099136 * b
  local m = lightness - 0.1055613458156586 * a - 0.0638541728258133 * b
  local s = lightness - 0.0894841775298119 * a - 1.2914855480194092 * b
  l, m, s = l * l * l, m * m * m, s * s * s
  return 4.0767416360759574 * l - 3.3077115392580616 * m + 0.2309699031821044 * s,
    -1.2684379732850317 * l + 2.6097573492876887 * m - 0.3413193760026573 * s,
    -0.0041960761386756 * l - 0.7034186179359362 * m + 1.7076146940746117 * s
end

local function from_oklab(l, a, b)
  local red, green, blue = oklab_to_linear(l, a, b)
  return to_gamma(red), to_gamma(green), to_gamma(blue)
end

-- For red, green and blue: the weights of the three cones, then a polynomial for the saturation where it reaches 0.
local PRIMARIES = {
  { 4.0767416621, -3.3077115913, 0.2309699292, 1.19086277, 1.76576728, 0.59662641, 0.75515197, 0.56771245 },
  { -1.2684380046, 2.6097574011, -0.3413193965, 0.73956515, -0.45954404, 0.08285427, 0.1254107, 0.14503204 },
  { -0.0041960863, -0.7034186147, 1.707614701, 1.35733652, -0.00915799, -1.1513021, -0.50559606, 0.00692167 },
}

---One step of Halley's method, towards the chroma at which a primary reaches `goal`.
---@return number step
---@return boolean rises whether more chroma gives more of the primary
local function halley(primary, goal, lightness, chroma, kl, km, ks)
  local l, m, s = lightness + chroma * kl, lightness + chroma * km, lightness + chroma * ks
  local wl, wm, ws = primary[1] * l, primary[2] * m, primary[3] * s
  local off = wl * l * l + wm * m * m + ws * s * s - goal
  local slope = 3 * (wl * kl * l + wm * km * m + ws * ks * s)
  local bend = 6 * (wl * kl * kl + wm * km * km + ws * ks * ks)
  local scale = slope / (slope * slope - 0.5 * off * bend)
  return -off * scale, scale >= 0
end

---The three chromas that Okhsl's saturation is scaled by, at a lightness and the unit vector of a hue.
local function chromas(l, a, b)
  local kl = 0.3963377774 * a + 0.2158037573 * b
  local km = -0.1055613458 * a - 0.0638541728 * b
  local ks = -0.0894841775 * a - 1.291485548 * b
  local p = PRIMARIES[-1.88170328 * a - 0.80936493 * b > 1 and 1 or 1.81444104 * a - 1.19445276 * b > 1 and 2 or 3]
  local most = p[4] + p[5] * a + p[6] * b + p[7] * a * a + p[8] * a * b
  most = most + halley(p, 0, 1, most, kl, km, ks)
  local cusp = cbrt(1 / max(oklab_to_linear(1, most * a, most * b)))
  local below, above = l * most, (1 - l) * cusp * most / (1 - cusp)
  local full = below
  if l > cusp then
    local least = 1e6
    for index = 1, 3 do
      local step, rises = halley(PRIMARIES[index], 1, l, above, kl, km, ks)
      least = rises and min(least, step) or least
    end
    full = above + least
  end
  local s = -2.13704948 - 10.02301043 * b + a * (-4.24894561 + 5.38770819 * b + 4.69891013 * a)
  s = l * (0.11516993 + 1 / (7.4477897 + 4.1590124 * b + a * (-2.19557347 + 1.75198401 * b + a * s)))
  local t = -0.27087943 + 0.6122399 * b + a * (0.00299215 - 0.45399568 * b - 0.14661872 * a)
  t = (1 - l) * (0.11239642 + 1 / (1.6132032 - 0.68124379 * b + a * (0.40370612 + 0.90148123 * b + a * t)))
  local mid = 0.9 * full / min(below, above) * sqrt(sqrt(1 / (1 / (s * s * s * s) + 1 / (t * t * t * t))))
  s, t = l * 0.4, (1 - l) * 0.8
  return sqrt(1 / (1 / (s * s) + 1 / (t * t))), mid, full
end

local TOE = 1.206 / 1.03
local OKHSL = {}

function OKHSL.from(red, green, blue)
  local l, a, b = to_oklab(red, green, blue)
  local x = TOE * l - 0.206
  local lightness, c = 50 * (x + sqrt(x * x + 0.12 * TOE * l)), sqrt(a * a + b * b)
  if c == 0 then
    return 0, 0, lightness
  end
  local low, mid, full = chromas(l, a / c, b / c)
  local s
  if c < mid then
    s = 0.8 * c / (0.8 * low + (1 - 0.8 * low / mid) * c)
  else
    local k = 0.3125 * mid * mid / low
    s = 0.8 + 0.2 * (c - mid) / (k + (1 - k / (full - mid)) * (c - mid))
  end
  if s ~= s then
    return 0, 0, lightness
  end
  return atan2(b, a) * 180 / pi % 360, s * 100, lightness
end

function OKHSL.to(h, s, l)
  -- The model divides by zero at its poles.
  if l <= 0 or l >= 100 - 1e-9 then
    l = l <= 0 and 0 or 1
    return l, l, l
  end
  s, l = s / 100, l / 100
  l = (l * l + 0.206 * l) / (TOE * (l + 0.03))
  if s == 0 then
    return from_oklab(l, 0, 0)
  end
  local a, b = cos(h / 180 * pi), sin(h / 180 * pi)
  local low, mid, full = chromas(l, a, b)
  local c
  if s < 0.8 then
    c = s * low / (1 - (1 - 0.8 * low / mid) * 1.25 * s)
  else
    local t, k = 5 * (s - 0.8), 0.3125 * mid * mid / low
    c = mid + t * k / (1 - (1 - k / (full - mid)) * t)
  end
  return from_oklab(l, c * a, c * b)
end

---The hue, saturation and lightness model in which a space's operations are done.
local function cylinder(space)
  if space == "okhsl" or space == "oklab" or space == "oklch" then
    return OKHSL
  elseif space == "hsluv" then
    return require(root .. ".color.spaces").cylinders.hsluv
  end
  return require(root .. ".color.hsl")[space == "hsv" and "hsv" or "hsl"]
end

local function in_gamut(slack, r, g, b)
  return r >= -slack and g >= -slack and b >= -slack and r <= 1 + slack and g <= 1 + slack and b <= 1 + slack
end

---What sRGB can show of a colour: the same OKLCH hue and lightness, and as much of the chroma as fits.
local function shown(r, g, b)
  if r >= 0 and g >= 0 and b >= 0 and r <= 1 and g <= 1 and b <= 1 then
    return r, g, b
  end
  if not in_gamut(0.5 / 255, r, g, b) then
    local l, x, y = to_oklab(r, g, b)
    if not (l > 0 and l < 1) then
      l = l >= 1 and 1 or 0
      return l, l, l
    end
    local low, high = 0, 1
    for _ = 1, 18 do
      local middle = (low + high) / 2
      if in_gamut(1e-6, from_oklab(l, x * middle, y * middle)) then
        low = middle
      else
        high = middle
      end
    end
    r, g, b = from_oklab(l, x * low, y * low)
  end
  return clamp(r, 0, 1), clamp(g, 0, 1), clamp(b, 0, 1)
end

local function luminance(r, g, b)
  return 0.2126 * to_linear(byte(r) / 255) + 0.7152 * to_linear(byte(g) / 255) + 0.0722 * to_linear(byte(b) / 255)
end

local function ratio_of(one, other)
  return one > other and (one + 0.05) / (other + 0.05) or (other + 0.05) / (one + 0.05)
end

-- Fields that are worked out when they are first read.
local lazy = {}

local meta = {}

function meta.__index(self, key)
  local field = lazy[key]
  if field then
    local value = field(self)
    self[key] = value
    return value
  end
  return Color[key] or require(root .. ".color.operations")[key]
end

function meta.__tostring(self)
  return self.hex
end

function meta.__concat(left, right)
  return tostring(left) .. tostring(right)
end

---@return Color
local function new(space, alpha, r, g, b)
  r, g, b = shown(r, g, b)
  -- A grey that has been through Oklab is off in its last bits, which would read as a hue.
  if abs(r - g) + abs(b - g) < 1e-9 then
    r, b = g, g
  end
  return setmetatable({ space = space, alpha = alpha, _r = r, _g = g, _b = b }, meta)
end

---The channels are kept, since black and greys have no hue to read back.
---@return Color
local function from_channels(space, alpha, h, s, l)
  h, s, l = fmod(fmod(h, 360) + 360, 360), clamp(s, 0, 100), clamp(l, 0, 100)
  local made = new(space, alpha, cylinder(space).to(h, s, l))
  made.h, made.s, made.l = h, s, l
  return made
end

local function amount(method, value)
  if type(value) ~= "number" or value - value ~= 0 then
    error(("%s() takes a number, not %s."):format(method, vim.inspect(value)), 0)
  end
  return value
end

---Whether a value is a colour object.
---@return boolean
function M.is(value)
  return getmetatable(value) == meta
end

---A colour, or nil if the value is none.
---@return Color?
function M.try(value)
  if getmetatable(value) == meta then
    return value
  end
  if type(value) == "string" and value:find("^#%x%x%x%x%x%x$") then
    value = tonumber(value:sub(2), 16)
  end
  if type(value) == "number" then
    local fits = value >= 0 and value <= 0xffffff and value % 1 == 0
    return fits and new("rgb", 1, floor(value / 65536) / 255, floor(value / 256) % 256 / 255, value % 256 / 255) or nil
  end
  return type(value) == "string" and require(root .. ".color.parse")(value) or nil
end

---@return Color
local function color(value)
  return M.try(value)
    or error(vim.inspect(value) .. ' is not a colour. Write hex ("#1e2030"), a CSS colour or a colour name.', 0)
end

function lazy:hex()
  local hex = ("#%02x%02x%02x"):format(byte(self._r), byte(self._g), byte(self._b))
  return self.alpha < 1 and ("%s%02x"):format(hex, byte(self.alpha)) or hex
end

function lazy:rgb()
  return { r = byte(self._r), g = byte(self._g), b = byte(self._b) }
end

for _, key in ipairs({ "h", "s", "l" }) do
  lazy[key] = function(self)
    self.h, self.s, self.l = cylinder(self.space).from(self._r, self._g, self._b)
    return self[key]
  end
end

function lazy:oklab()
  local l, a, b = to_oklab(self._r, self._g, self._b)
  return { l = l, a = a, b = b }
end

function lazy:lch()
  local lab = self.oklab
  return { l = lab.l, c = sqrt(lab.a * lab.a + lab.b * lab.b), h = (atan2(lab.b, lab.a) * 180 / pi + 360) % 360 }
end

function lazy:luminance()
  return luminance(self._r, self._g, self._b)
end

function lazy:is_dark()
  return (self.luminance + 0.05) ^ 2 < 1.05 * 0.05
end

function lazy:cterm()
  return require(root .. ".xterm").nearest(self.hex)
end

function lazy:base()
  return self
end

function lazy:bright()
  return self:in_space("okhsl"):lighten(20):in_space(self.space)
end

function lazy:dim()
  return self:in_space("okhsl"):lighten(-15):in_space(self.space)
end

---The same colour in another space.
---@param space ColorSpace
function Color:in_space(space)
  return space == self.space and self or new(space, self.alpha, self._r, self._g, self._b)
end

---The same colour, with the `bright` and `dim` that an author chose.
---@param bright? Color
---@param dim? Color
function Color:with_shades(bright, dim)
  local made = new(self.space, self.alpha, self._r, self._g, self._b)
  made.h, made.s, made.l, made.bright, made.dim = rawget(self, "h"), rawget(self, "s"), rawget(self, "l"), bright, dim
  made._bright, made._dim = bright, dim
  return made
end

---The `bright` and the `dim` that an author chose.
---@return Color?, Color?
function Color:chosen_shades()
  return rawget(self, "_bright"), rawget(self, "_dim")
end

local function towards(from, share, r, g, b)
  return from._r + (r - from._r) * share, from._g + (g - from._g) * share, from._b + (b - from._b) * share
end

---What a translucent colour looks like on a background.
---@param background Color
function Color:over(background)
  if self.alpha == 1 then
    return self
  end
  return new(self.space, 1, towards(background, self.alpha, self._r, self._g, self._b))
end

---Distance in Oklab: about 0.02 is just noticeable.
---@param other Color
function Color:distance(other)
  local one, two = self.oklab, other.oklab
  local l, a, b = one.l - two.l, one.a - two.a, one.b - two.b
  return sqrt(l * l + a * a + b * b)
end

---The same colour with this lightness.
---@param value number from 0 to 100
function Color:lightness(value)
  -- No change must mean no change: Okhsl does not map back exactly at the edge of the gamut.
  return amount("lightness", value) == self.l and self or from_channels(self.space, self.alpha, self.h, self.s, value)
end

---Lighter, by a percentage of the way to white.
---@param percent number
function Color:lighten(percent)
  return self:lightness(self.l + (amount("lighten", percent) > 0 and 100 - self.l or self.l) * percent / 100)
end

---Moves part of the way to another colour, in RGB.
---@param other ColorLike
---@param share number from 0 to 1
function Color:blend(other, share)
  other, share = color(other), clamp(amount("blend", share), 0, 1)
  return new(self.space, self.alpha, towards(self, share, other._r, other._g, other._b))
end

---Black or white, whichever reads better on this colour.
function Color:readable()
  local level = self.is_dark and 1 or 0
  return new(self.space, 1, level, level, level)
end

---The WCAG contrast ratio with another colour, from 1 to 21, as the two are written out.
---@param other ColorLike
---@return number
function Color:contrast(other)
  other = getmetatable(other) == meta and other or color(other)
  return ratio_of((self.alpha == 1 and self or self:over(other)).luminance, other.luminance)
end

---The lightness nearest to `from`, on the way to `to`, at which `margin` is no longer negative; nil if there is none.
---A margin is the logarithm of a contrast over the one that is wanted, which is close to linear.
local function least_change(from, to, margin)
  local passing, above = to, margin(to)
  if above < 0 then
    return nil
  end
  local failing, below = from, min(0, margin(from))
  while abs(passing - failing) > 0.05 and above > 0.003 do
    local guess = failing + (passing - failing) * clamp((0.0015 - below) / (above - below), 0.05, 0.95)
    local found = margin(guess)
    if found >= 0 then
      passing, above = guess, found
    else
      failing, below = guess, found
    end
  end
  return passing
end

---The least change in lightness that reaches a contrast ratio on a background; black or white if none does.
---@param background ColorLike
---@param ratio number
function Color:with_contrast(background, ratio)
  local ground = color(background)
  if self:contrast(ground) >= amount("with_contrast", ratio) then
    return self
  end
  -- HSV's value never reaches white.
  local start = self:over(ground):in_space(self.space == "hsv" and "hsl" or self.space)
  local to, h, s, from = cylinder(start.space).to, start.h, clamp(start.s, 0, 100), start.l
  local function margin(l)
    return log(ratio_of(luminance(shown(to(h, s, l))), ground.luminance) / ratio)
  end
  local best, lighter = least_change(from, 0, margin), least_change(from, 100, margin)
  if not best or (lighter and lighter - from < from - best) then
    best = lighter
  end
  return (best and start:lightness(best) or ground:readable()):in_space(self.space)
end

---The first colour that reads on a background, or else the best of them, changed until it does.
---@param background ColorLike
---@param choices ColorLike[]
---@param ratio? number 4.5 unless given
---@return Color
function M.text_on(background, choices, ratio)
  background, ratio = color(background), ratio or 4.5
  local best, most = nil, 0
  for index = 1, table.maxn(choices) do
    local choice = choices[index] and color(choices[index])
    local contrast = choice and choice:contrast(background) or 0
    if choice and contrast >= ratio then
      return choice
    elseif contrast > most then
      best, most = choice, contrast
    end
  end
  return best and best:in_space("okhsl"):with_contrast(background, ratio) or background:readable()
end

---A colour of the build, at full precision. `r`, `g` and `b` go from 0 to 1.
---@param parts {space: ColorSpace?, r: number, g: number, b: number, alpha: number?, channels: number[]?}
function M.restore(parts)
  local made = new(parts.space or "rgb", clamp(parts.alpha or 1, 0, 1), parts.r, parts.g, parts.b)
  if parts.channels then
    made.h, made.s, made.l = unpack(parts.channels)
  end
  return made
end

local function oklab(l, a, b)
  return new("oklab", 1, from_oklab(l, a, b))
end

local function oklch(l, c, h)
  return new("oklch", 1, from_oklab(l, c * cos(h * pi / 180), c * sin(h * pi / 180)))
end

---What the other modules of this plugin build on. It is no part of the public interface.
M.internal = {
  amount = amount,
  clamp = clamp,
  cylinder = cylinder,
  from_channels = from_channels,
  from_oklab = from_oklab,
  least_change = least_change,
  new = new,
  oklab = oklab,
  oklch = oklch,
  to_gamma = to_gamma,
  to_linear = to_linear,
}

return setmetatable(M, {
  __call = function(_, value)
    return color(value)
  end,
  -- The constructors, such as `color.hsl(210, 50, 40)`.
  __index = function(_, space)
    return require(root .. ".color.spaces").constructors[space]
  end,
})
