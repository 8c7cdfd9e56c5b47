-- Works out the colour in each slot from the palette and the roles, by the formulas that the build recorded.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]colors$")
local color = require(root .. ".color")

---The operations that are not methods of a colour. Their inputs have been worked out.
local FUNCTIONS = {
  color = color.restore,
  text_on = color.text_on,
  bright = function(value)
    return value.bright
  end,
  dim = function(value)
    return value.dim
  end,
  cterm_tint = function(value)
    return require(root .. ".standard").cterm_tint(value) or "NONE"
  end,
  index = function(value)
    return value
  end,
}

---@param theme Theme
return function(theme)
  ---@class Colors
  ---@field background "dark"|"light"
  ---@field ground Color the opaque colour behind everything
  local M = { terminal = {}, statusline = {} }
  local formulas, values, entries = require(root .. ".data")("formulas").formulas, {}, nil

  local function input_of(input)
    if type(input) == "table" and input[1] then
      return vim.tbl_map(input_of, input)
    end
    local sign = type(input) == "string" and input:sub(1, 1)
    if sign == "$" then
      return M.evaluate(tonumber(input:sub(2)))
    end
    return sign == "#" and M.evaluate(input) or input
  end

  local function run(operation, ...)
    if operation == "entry" then
      return entries.at({ ... }) or error(table.concat({ ... }, ".") .. " is not one colour.", 0)
    elseif operation == "derived" then
      return entries.derived({ ... })
    end
    local inputs = vim.tbl_map(input_of, { ... })
    if FUNCTIONS[operation] then
      return FUNCTIONS[operation](unpack(inputs))
    end
    return inputs[1][operation](unpack(inputs))
  end

  ---The colour of a slot's number or of a hex, which may be translucent.
  ---@return Color|"NONE"
  function M.evaluate(slot)
    if not values[slot] then
      if type(slot) == "number" then
        values[slot] = run(unpack(formulas[slot]))
      else
        values[slot] = slot == "NONE" and slot or color(slot)
      end
    end
    return values[slot]
  end

  entries = require(root .. ".entries")(M.evaluate)
  M.entries = entries
  local others = { terminal = {}, statusline = {}, cterm = {}, normal = {} }
  for _, patch in ipairs({ { entries = theme.details.entries }, unpack(theme.patches) }) do
    for _, row in ipairs(patch.entries or {}) do
      if others[row[2]] then
        others[row[2]][row[3]] = row[1]
      else
        entries.add(row)
      end
    end
  end
  for path, index in pairs(others.cterm) do
    local node = { children = entries.roots }
    for key in path:gmatch("[^.]+") do
      node = node and node.children and node.children[key]
    end
    if node and index ~= vim.NIL then
      node.index = index
    end
  end
  if theme.user.palette or theme.user.roles then
    require(root .. ".user_colors")(theme, entries, function()
      values = {}
      return M.evaluate
    end)
  end

  local function solid(slot)
    local value = slot and slot ~= vim.NIL and M.evaluate(slot)
    return color.is(value) and value or nil
  end

  -- The ground: Normal's background, or else the terminal's or the palette's.
  local normal = others.normal
  local normal_bg, normal_fg, bg = solid(normal.bg), solid(normal.fg), entries.at({ "palette", "bg" })
  local given = normal_bg or solid(others.terminal.background) or color.is(bg) and bg or nil
  local is_dark = not (normal_fg and normal_fg.is_dark)
  if given then
    is_dark = given.is_dark
  end
  M.background = theme.data.declared or (is_dark and "dark" or "light")
  local plain = color(M.background == "dark" and "#000000" or "#ffffff")
  M.ground = given and given:over(plain) or plain:blend(plain:readable(), M.background == "dark" and 0.1 or 0.02)

  ---A colour as it shows on the ground, and so its chosen shades.
  function M.opaque(value)
    local base = value == normal_bg and value.alpha < 1 and M.ground or value:over(M.ground)
    local bright, dim = value:chosen_shades()
    bright, dim = bright and M.opaque(bright), dim and M.opaque(dim)
    local base_bright, base_dim = base:chosen_shades()
    return bright == base_bright and dim == base_dim and base or base:with_shades(bright, dim)
  end

  ---The opaque colour in a slot; nil is none.
  ---@return Color?
  function M.shown(slot)
    local value = solid(slot)
    return value and M.opaque(value)
  end

  ---A colour that has to be made opaque loses its chosen index.
  function M.is_translucent(slot)
    return (solid(slot) or plain).alpha < 1
  end

  ---The 256-colour index that the author gave to a slot.
  function M.index(slot)
    local value, formula = solid(slot), formulas[slot]
    return value and (formula and formula[1] == "index" and value.cterm or entries.indexes[value])
  end

  for _, section in ipairs({ "terminal", "statusline" }) do
    for path, chosen in pairs(others[section]) do
      if type(chosen) == "boolean" then
        M[section][path] = chosen
      else
        M[section][path] = M.shown(chosen)
      end
    end
  end
  return M
end
