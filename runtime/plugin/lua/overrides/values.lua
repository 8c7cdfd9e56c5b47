-- The values of an override other than styles and plain hex colours.

local root = (...):match("^(.*)[./]overrides[./]values$")
local check = require(root .. ".check")

local M = {}

local function show(value)
  return require(root .. ".problems").show(value)
end

---A colour from a number, "NONE", a path in the palette, or whatever else a theme may write. Nil if it is wrong.
---@return Paint|"NONE"|nil
function M.color(theme, path, value)
  if type(value) == "number" and value >= 0 and value <= 0xffffff and value % 1 == 0 then
    return { hex = ("#%06x"):format(value) }
  elseif type(value) == "string" and value:upper() == "NONE" then
    return "NONE"
  elseif type(value) ~= "string" and not (type(value) == "table" and value.hex) then
    return check.refuse(path, 'a colour such as "#ff8800"', value)
  end
  local found, word, names
  if type(value) == "string" then
    theme.palette = theme.palette or require(root .. ".exports").palette(theme)
    found = theme.palette
    for key in value:gsub("^palette%.", ""):gmatch("[^.]+") do
      if type(found) == "table" then
        word, names = key, vim.tbl_keys(found)
      end
      found = type(found) == "table" and found[key] or nil
    end
    if type(found) == "string" then
      return { hex = found }
    elseif value == "fg" or value == "bg" then
      return (theme.shown("Normal") or {})[value] or "NONE"
    end
    found = theme.work_out_colors().entries.find(value)
    found = found and found ~= "NONE" and require(root .. ".derived").seen(theme, found) or found
  end
  found = found or require(root .. ".color").try(value)
  if not found then
    return check.complain(path, "takes a colour or a name from the palette, not " .. show(value) .. ".", word, names)
  end
  return found ~= "NONE" and found.alpha < 1 and found:over(theme.work_out_colors().ground) or found
end

---A whole number from 0 to `most`, or "NONE". Nil if it is wrong.
function M.number(path, value, most)
  if type(value) == "string" and value:upper() == "NONE" then
    return "NONE"
  end
  return type(value) == "number" and value >= 0 and value <= most and math.floor(value + 0.5)
    or check.refuse(path, "0 to " .. most, value)
end

return M
