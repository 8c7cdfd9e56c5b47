-- Reads every way of writing a colour other than `#rrggbb`: other hex, CSS functions, X11's `rgb:r/g/b`, and names.

local parent = (...):match("^(.*)[./]parse$")
local color, spaces = require(parent), require(parent .. ".spaces")
local clamp, new, to_linear = color.internal.clamp, color.internal.new, color.internal.to_linear
local to_srgb, cylinders = spaces.to_srgb, spaces.cylinders

---A colour from three or four strings of hex digits, each a share of the most that its digits can hold.
local function from_digits(...)
  local shares = {}
  for index, digits in ipairs({ ... }) do
    shares[index] = tonumber(digits, 16) / (16 ^ #digits - 1)
  end
  return new("rgb", shares[4] or 1, shares[1], shares[2], shares[3])
end

local HEX = {
  "^#(%x)(%x)(%x)$",
  "^#(%x)(%x)(%x)(%x)$",
  "^#?(%x%x)(%x%x)(%x%x)$",
  "^0x(%x%x)(%x%x)(%x%x)$",
  "^#(%x%x)(%x%x)(%x%x)(%x%x)$",
  "^rgb:(%x%x?%x?%x?)/(%x%x?%x?%x?)/(%x%x?%x?%x?)$",
}

local DEGREES = { deg = 1, rad = 180 / math.pi, grad = 0.9, turn = 360 }

---@alias Argument {kind: "number"|"percent"|"angle"|"none", value: number}

---The argument of a CSS function at the start of a text, and the rest of the text.
---@return Argument?, string?
local function argument(text)
  text = text:match("^%s*(.*)")
  local digits = text:match("^[+-]?%d*%.%d+") or text:match("^[+-]?%d+") or ""
  if digits ~= "" then
    digits = digits .. (text:match("^e[+-]?%d+", #digits + 1) or "")
  end
  local unit = text:match("^%%", #digits + 1) or text:match("^%-?[%a_][%w_-]*", #digits + 1) or ""
  local value, rest = tonumber(digits), text:sub(#digits + #unit + 1)
  if not value then
    return unit == "none" and { kind = "none", value = 0 } or nil, rest
  elseif DEGREES[unit] then
    return { kind = "angle", value = value * DEGREES[unit] }, rest
  end
  local kind = unit == "" and "number" or unit == "%" and "percent"
  return kind and { kind = kind, value = value } or nil, rest
end

---The arguments in `1 2 3 / 4)`, or with a `comma` in `1, 2, 3, 4)`.
---@return Argument[]?
local function arguments(text, comma)
  local found = {}
  for index = 1, 4 do
    local rest = text
    if index > 1 and comma or index == 4 then
      rest = text:match(comma and "^%s*,(.*)" or "^%s*/(.*)")
    end
    if rest then
      found[index], text = argument(rest)
      if not found[index] or (comma and found[index].kind == "none") then
        return nil
      end
    end
  end
  local is_whole = found[2] and found[3] and text:find(comma and "^%s*%)$" or "^%s*%)?$")
  return is_whole and not (found[4] and found[4].kind == "angle") and found or nil
end

---An argument's number, where 100% stands for `full`. A hue is no percentage, and nothing else is an angle.
local function number(given, full)
  if given.kind == (full and "angle" or "percent") then
    return 0 / 0
  end
  return given.kind == "percent" and given.value * full / 100 or given.value
end

local function from_xyz50(x, y, z)
  return to_srgb.lrgb(
    x * 3.1341359569958707 - y * 1.6173863321612538 - 0.4906619460083532 * z,
    x * -0.978795502912089 + y * 1.916254567259524 + 0.03344273116131949 * z,
    x * 0.07195537988411677 - y * 0.2289768264158322 + 1.405386058324125 * z
  )
end

local function from_lab(l, a, b)
  local function expand(value)
    return value ^ 3 > 216 / 24389 and value ^ 3 or (116 * value - 16) / (24389 / 27)
  end
  local y = (clamp(l, 0, 100) + 16) / 116
  return from_xyz50(expand(y + a / 500) * 0.3457 / 0.3585, expand(y), expand(y - b / 200) * 0.2958 / 0.3585)
end

local function polar(chroma, hue)
  chroma = clamp(chroma, 0, math.huge)
  return chroma * math.cos(hue / 180 * math.pi), chroma * math.sin(hue / 180 * math.pi)
end

local function from_hwb(hue, white, black)
  local sum = math.max(1, (white + black) / 100)
  white, black = white / sum, black / sum
  return cylinders.hsv.to(hue, black == 100 and 100 or 100 - 100 * white / (100 - black), 100 - black)
end

local function from_lch(l, c, h)
  return from_lab(l, polar(c, h))
end

local function from_oklab(l, a, b)
  return to_srgb.oklab(clamp(l, 0, 1), a, b)
end

local function from_oklch(l, c, h)
  return from_oklab(l, polar(c, h))
end

---A wide RGB space, from its transfer function, its matrix to XYZ, and the way on from there.
local function wide(linear, m, from_xyz)
  local function signed(value)
    return value < 0 and -linear(-value) or linear(value)
  end
  return function(r, g, b)
    r, g, b = signed(r), signed(g), signed(b)
    return from_xyz(m[1] * r + m[2] * g + m[3] * b, m[4] * r + m[5] * g + m[6] * b, m[7] * r + m[8] * g + m[9] * b)
  end
end

local from_p3 = wide(to_linear, {
  0.486570948648216,
  0.265667693169093,
  0.1982172852343625,
  0.2289745640697487,
  0.6917385218365062,
  0.079286914093745,
  0,
  0.0451133818589026,
  1.043944368900976,
}, to_srgb.xyz)

local from_a98 = wide(function(value)
  return value ^ (563 / 256)
end, {
  0.5766690429101305,
  0.1855582379065463,
  0.1882286462349947,
  0.297344975250536,
  0.6273635662554661,
  0.0752914584939979,
  0.0270313613864123,
  0.0706888525358272,
  0.9913375368376386,
}, to_srgb.xyz)

local from_prophoto = wide(function(value)
  return value >= 1 / 32 and value ^ 1.8 or value / 16
end, {
  0.7977666449006423,
  0.1351812974005331,
  0.0313477341283922,
  0.2880748288194013,
  0.7118352342418731,
  0.0000899369387256,
  0,
  0,
  0.8251046025104602,
}, from_xyz50)

local from_rec2020 = wide(function(value)
  return value < 0.018053968510807 * 4.5 and value / 4.5 or ((value + 0.09929682680944) / 1.09929682680944) ^ (1 / 0.45)
end, {
  0.6369580483012911,
  0.1446169035862083,
  0.1688809751641721,
  0.262700212011267,
  0.6779980715188708,
  0.059301716469862,
  0,
  0.0280726930490874,
  1.0609850577107909,
}, to_srgb.xyz)

local function from_srgb(r, g, b)
  return r, g, b
end

-- For each function: the space that its colours are in, the way to sRGB, and what 100% is (`false` for a hue).
local FUNCTIONS = {
  rgb = { "rgb", to_srgb.rgb, 255, 255, 255 },
  hsl = { "hsl", cylinders.hsl.to, false, 100, 100 },
  hwb = { "rgb", from_hwb, false, 100, 100 },
  lab = { "rgb", from_lab, 100, 125, 125 },
  lch = { "rgb", from_lch, 100, 150, false },
  oklab = { "oklab", from_oklab, 1, 0.4, 0.4 },
  oklch = { "oklch", from_oklch, 1, 0.4, false },
}
FUNCTIONS.rgba, FUNCTIONS.hsla = FUNCTIONS.rgb, FUNCTIONS.hsl

-- The same for `color(PROFILE …)`.
local PROFILES = {
  srgb = { "rgb", from_srgb, 1, 1, 1 },
  ["srgb-linear"] = { "lrgb", to_srgb.lrgb, 1, 1, 1 },
  ["display-p3"] = { "rgb", from_p3, 1, 1, 1 },
  ["a98-rgb"] = { "rgb", from_a98, 1, 1, 1 },
  ["prophoto-rgb"] = { "rgb", from_prophoto, 1, 1, 1 },
  rec2020 = { "rgb", from_rec2020, 1, 1, 1 },
  ["xyz-d50"] = { "rgb", from_xyz50, 1, 1, 1 },
  ["xyz-d65"] = { "xyz", to_srgb.xyz, 1, 1, 1 },
  xyz = { "xyz", to_srgb.xyz, 1, 1, 1 },
}

local function from_function(name, text)
  local form = FUNCTIONS[name]
  if name == "color" then
    name, text = text:match("^%s*([%w_-]*)(.*)")
    form = PROFILES[name]
  end
  local comma = text:find(",", 1, true)
  local given = form and arguments(text, comma)
  if not given then
    return nil
  end
  local x, y, z = number(given[1], form[3]), number(given[2], form[4]), number(given[3], form[5])
  local are_alike = given[1].kind == given[2].kind and given[2].kind == given[3].kind
  -- Only rgb() and hsl() have the older form with commas, which is stricter.
  if comma and form == FUNCTIONS.hsl and given[2].kind == "percent" and given[3].kind == "percent" then
    y, z = clamp(y, 0, 100), clamp(z, 0, 100)
  elseif comma and not (form == FUNCTIONS.rgb and are_alike) then
    return nil
  end
  if (x + y + z) * 0 ~= 0 then
    return nil
  end
  local alpha = given[4] and given[4].kind ~= "none" and clamp(number(given[4], 1), 0, 1) or 1
  local r, g, b = form[2](x, y, z)
  return (r + g + b) * 0 == 0 and new(form[1], alpha, r, g, b) or nil
end

---@param value string
---@return Color?
return function(value)
  local text = vim.trim(value):lower()
  if #text > 200 then
    return nil
  end
  for _, pattern in ipairs(HEX) do
    if text:find(pattern) then
      return from_digits(text:match(pattern))
    end
  end
  local name, rest = text:match("^(%a+)%((.*)")
  if name then
    return from_function(name, rest)
  end
  name = text:gsub(" ", ""):gsub("^grey", "gray")
  if name == "transparent" then
    return new("rgb", 0, 0, 0, 0)
  end
  local digits = name:find("^%w+$") and require(parent .. ".names"):match("%s" .. name .. ":(%x+)")
  return digits and color("#" .. digits) or nil
end
