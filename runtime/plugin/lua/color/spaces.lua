-- The colour spaces other than Okhsl, HSL and HSV, and the constructors of all of them.

local parent = (...):match("^(.*)[./]spaces$")
local color, hexagonal = require(parent), require(parent .. ".hsl")
local internal = color.internal
local to_gamma, to_linear = internal.to_gamma, internal.to_linear
local cos, min, pi, sin = math.cos, math.min, math.pi, math.sin

---@type Cylinder
local hsluv = {}

-- HSLuv is Alexei Boronine's, and these are the constants of its reference implementation.
local WHITE_U, WHITE_V, KAPPA, EPSILON = 0.19783000664283, 0.46831999493879, 903.2962962, 0.0088564516
local FROM_XYZ = {
  { 3.240969941904521, -1.537383177570093, -0.498610760293 },
  { -0.96924363628087, 1.87596750150772, 0.041555057407175 },
  { 0.055630079696993, -0.20397695888897, 1.056971514242878 },
}

---The chroma at which a channel first reaches 0 or 1, at a CIE lightness and a hue.
local function most_chroma(l, h)
  local y, angle, most = (l + 16) ^ 3 / 1560896, h / 360 * pi * 2, math.huge
  y = y > EPSILON and y or l / KAPPA
  for _, m in ipairs(FROM_XYZ) do
    for edge = 0, 1 do
      local divisor = y * (632260 * m[3] - 126452 * m[2]) + 126452 * edge
      local slope = y * (284517 * m[1] - 94839 * m[3]) / divisor
      local intercept = (y * (838422 * m[3] + 769860 * m[2] + 731718 * m[1]) - 769860 * edge) * l / divisor
      local length = intercept / (sin(angle) - slope * cos(angle))
      most = length >= 0 and min(most, length) or most
    end
  end
  return most
end

function hsluv.from(r, g, b)
  r, g, b = to_linear(r), to_linear(g), to_linear(b)
  local x = 0.41239079926595 * r + 0.35758433938387 * g + 0.18048078840183 * b
  local y = 0.21263900587151 * r + 0.71516867876775 * g + 0.072192315360733 * b
  local z = 0.019330818715591 * r + 0.11919477979462 * g + 0.95053215224966 * b
  local l = y <= EPSILON and y * KAPPA or 116 * y ^ (1 / 3) - 16
  if l == 0 then
    return 0, 0, 0
  end
  local divisor = x + 15 * y + 3 * z
  local u, v = 13 * l * (4 * x / divisor - WHITE_U), 13 * l * (9 * y / divisor - WHITE_V)
  local c = math.sqrt(u * u + v * v)
  local h = c < 1e-8 and 0 or math.atan2(v, u) * 180 / pi % 360
  if l > 99.9999999 or l < 1e-8 then
    return h, 0, l < 1 and 0 or 100
  end
  return h, c / most_chroma(l, h) * 100, l
end

function hsluv.to(h, s, l)
  if l < 1e-8 then
    return 0, 0, 0
  end
  local c = 0
  if l > 99.9999999 then
    l = 100
  else
    c = most_chroma(l, h) / 100 * s
  end
  local u, v = cos(h / 180 * pi) * c / (13 * l) + WHITE_U, sin(h / 180 * pi) * c / (13 * l) + WHITE_V
  local y = l <= 8 and l / KAPPA or ((l + 16) / 116) ^ 3
  local x = -9 * y * u / ((u - 4) * v - u * v)
  local z = (9 * y - 15 * v * y - v * x) / (3 * v)
  local function channel(m)
    return to_gamma(m[1] * x + m[2] * y + m[3] * z)
  end
  return channel(FROM_XYZ[1]), channel(FROM_XYZ[2]), channel(FROM_XYZ[3])
end

---From the three numbers of a space that is no cylinder to sRGB.
---@type table<string, fun(first: number, second: number, third: number): number, number, number>
local to_srgb = { oklab = internal.from_oklab }

function to_srgb.rgb(r, g, b)
  return r / 255, g / 255, b / 255
end

function to_srgb.lrgb(r, g, b)
  return to_gamma(r), to_gamma(g), to_gamma(b)
end

function to_srgb.oklch(l, c, h)
  return to_srgb.oklab(l, c * cos(h * pi / 180), c * sin(h * pi / 180))
end

function to_srgb.xyz(x, y, z)
  return to_srgb.lrgb(
    x * 3.2409699419045226 - y * 1.5373831775700939 - 0.4986107602930034 * z,
    x * -0.9692436362808796 + y * 1.8759675015077204 + 0.0415550574071756 * z,
    x * 0.0556300796969936 - y * 0.2039769588889765 + 1.0569715142428784 * z
  )
end

function to_srgb.lms(l, m, s)
  return to_srgb.lrgb(
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s
  )
end

local function is_finite(value)
  return type(value) == "number" and value - value == 0
end

---Each makes a colour from three numbers and perhaps an alpha, or moves a colour into its space.
---@type table<ColorSpace, fun(first: number|ColorLike, second: number?, third: number?, alpha: number?): Color>
local constructors = {}

for _, space in ipairs({ "rgb", "lrgb", "hsl", "hsv", "hsluv", "okhsl", "oklab", "oklch", "xyz", "lms" }) do
  constructors[space] = function(...)
    local first, second, third, alpha = ...
    if select("#", ...) == 1 then
      return color(first):in_space(space)
    end
    if not (is_finite(first) and is_finite(second) and is_finite(third) and (alpha == nil or is_finite(alpha))) then
      error(("%s() takes three numbers or one colour, not %s."):format(space, vim.inspect({ ... })), 0)
    end
    alpha = internal.clamp(alpha or 1, 0, 1)
    if to_srgb[space] then
      return internal.new(space, alpha, to_srgb[space](first, second, third))
    end
    return internal.from_channels(space, alpha, first, second, third)
  end
end

return {
  constructors = constructors,
  cylinders = { hsl = hexagonal.hsl, hsv = hexagonal.hsv, hsluv = hsluv },
  to_srgb = to_srgb,
}
