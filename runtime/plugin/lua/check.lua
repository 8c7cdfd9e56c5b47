-- Checks a user's options against the plugin's schema. A wrong one is reported and left out.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]check$")

---@class Checked
---@field settings table<string, any> by path, such as "inverse.visual" or "modules.leap.enable"
---@field palette? table
---@field roles? table
---@field overrides? table|function

local M = {}

-- The kinds of underline, plainest first. Neovim shows one at a time.
M.UNDERLINES = { "underline", "undercurl", "underdouble", "underdotted", "underdashed" }
-- stylua: ignore
M.STYLES = {
  "bold", "italic", "strikethrough", "reverse", "standout", "nocombine", "altfont", "dim", "blink", "conceal",
  "overline", unpack(M.UNDERLINES),
}

local KEYS_ARE = { styles = "a kind of syntax", modules = "a module", variants = "a background" }

function M.complain(path, text, word, names)
  require(root .. ".problems").add(path, text, word, names)
end

function M.refuse(path, takes, value)
  M.complain(path, "takes " .. takes .. ", not " .. require(root .. ".problems").show(value) .. ".")
end

function M.is_table(path, value)
  return type(value) == "table" or M.refuse(path, "a table of names and values", value)
end

---Vim script has 0 and 1 for booleans.
---@return boolean?
function M.flag(path, value)
  if type(value) == "boolean" or value == 0 or value == 1 then
    return value == true or value == 1
  end
  M.refuse(path, "true or false", value)
end

---Styles as a list, from "bold,italic", a list, or `{ bold = true }`. Of several underlines, the last kind wins.
---@return string[]?
function M.styles(path, value)
  local words, styles, underline = {}, {}, nil
  for key, item in pairs(type(value) == "table" and value or { value }) do
    local text = item
    if type(key) == "string" then
      text = item and item ~= 0 and key or ""
    end
    if type(text) ~= "string" then
      return M.refuse(path, 'styles such as "bold,italic"', value)
    end
    for word in text:lower():gmatch("[^%s,]+") do
      word = word == "inverse" and "reverse" or word
      if word ~= "none" and not vim.tbl_contains(M.STYLES, word) then
        return M.complain(path, 'has the unknown style "' .. word .. '".', word, M.STYLES)
      end
      words[word] = true
    end
  end
  for _, style in ipairs(M.STYLES) do
    if words[style] and style:find("^under") then
      underline = style
    elseif words[style] then
      styles[#styles + 1] = style
    end
  end
  styles[#styles + 1] = underline
  return styles
end

local function severity(path, value)
  return type(value) == "number" and value >= 0 and value <= 1 and value
    or M.refuse(path, "a severity from 0 to 1", value)
end

local function one_of(path, value, choices)
  local has_flags = choices[1] == true or choices[1] == false
  for _, choice in ipairs(choices) do
    if choice == value or has_flags and type(choice) == "boolean" and value == (choice and 1 or 0) then
      return choice
    end
  end
  M.refuse(path, table.concat(vim.tbl_map(require(root .. ".problems").show, choices), " or "), value)
end

local READERS = { flag = M.flag, styles = M.styles, severity = severity }

---Some options take either a boolean or a table. This gives the table that either stands for.
local function spelt_out(path, value, schema, settings)
  local is_table, on = type(value) == "table", nil
  if not is_table and (path == "transparent" or schema.enable) then
    on = M.flag(path, value)
  end
  if path == "transparent" and (is_table or on ~= nil) then
    settings.transparent = is_table or on
    return is_table and value or { floats = false, statusline = false }
  elseif path == "colorblind" and (value == false or value == 0) then
    return { protan = 0, deutan = 0, tritan = 0, simulate = false }
  elseif not is_table and (path == "transparent" or schema.enable) then
    return { enable = on }
  end
  return M.is_table(path == "" and "setup()" or path, value) and value or {}
end

local function read(path, value, schema, checked)
  schema = schema == "module" and { enable = "flag" } or schema
  if type(value) == "function" and path ~= "overrides" and path ~= "" then
    M.complain(path, "cannot be a function.")
  elseif schema == "table" then
    checked[path] = (type(value) == "function" or M.is_table(path, value)) and value or nil
  elseif schema == "fixed" then
    M.complain(path, "cannot be changed: it was fixed when the colourscheme was built.")
  elseif type(schema) == "string" or schema[1] ~= nil then
    checked.settings[path] = (READERS[schema] or one_of)(path, value, schema)
  else
    for key, item in pairs(spelt_out(path, value, schema, checked.settings)) do
      local below = (path == "" and "" or path .. ".") .. tostring(key)
      if schema[key] then
        read(below, item, schema[key], checked)
      else
        local what = KEYS_ARE[path] or schema.enable and "a setting" or "an option"
        M.complain(below, "is not " .. what .. ".", key, vim.tbl_keys(schema))
      end
    end
  end
end

---@param given any what `setup()` was called with
---@return Checked
function M.options(given, schema)
  local checked = { settings = {} }
  read("", given, schema, checked)
  for _, key in ipairs({ "palette", "roles" }) do
    checked[key] = checked[key] and next(checked[key]) and checked[key] or nil
  end
  return checked
end

return M
