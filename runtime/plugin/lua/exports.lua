-- The colours that a theme hands to others, as hex: `palette()`, and those of the status line.

local root = (...):match("^(.*)[./]exports$")
local derived = require(root .. ".derived")

local M = {}

local function model(name)
  return require(root .. ".models." .. name)
end

---Nested colours, each through a function.
local function map(tree, change)
  if type(tree) ~= "table" or require(root .. ".color").is(tree) then
    return type(tree) == "table" and change(tree) or tree
  end
  return vim.tbl_map(function(item)
    return map(item, change)
  end, tree)
end

local function hexes(theme, tree, shade)
  return map(tree, function(value)
    return derived.seen(theme, shade and value[shade] or value).hex
  end)
end

---A branch as plain tables, with each colour passed through a function.
local function tree_of(entries, branch, change)
  local tree, keys = {}, vim.tbl_keys(branch.children)
  table.sort(keys, branch.is_list and function(one, other)
    return tonumber(one) < tonumber(other)
  end or nil)
  for _, key in ipairs(keys) do
    local child = branch.children[key]
    local is_table = child.children and not entries.is_shade(child)
    local value = is_table and tree_of(entries, child, change) or entries.value(child)
    if value ~= "NONE" then
      tree[branch.is_list and #tree + 1 or key] = is_table and value or change(value)
    end
  end
  return tree
end

---The palette; beside it the roles and the colours that every theme has; and its shades under `bright` and `dim`.
---@param theme Theme
function M.palette(theme)
  if derived.is_as_built(theme) then
    return vim.deepcopy(theme.details.palette)
  end
  local colors = theme.work_out_colors()
  local palette = tree_of(colors.entries, colors.entries.roots.palette, colors.opaque)
  local all = hexes(theme, tree_of(colors.entries, colors.entries.roots.roles, colors.opaque))
  local ui = hexes(theme, model("ui").derive(derived.model_theme(theme)))
  all.ui = vim.tbl_extend("force", ui, type(all.ui) == "table" and all.ui or {})
  if next(palette) then
    all.bright, all.dim = all.bright or hexes(theme, palette, "bright"), all.dim or hexes(theme, palette, "dim")
  end
  return vim.tbl_extend("force", all, hexes(theme, palette))
end

---For each mode, the sections `a`, `b` and `c`; and `tabline`, `error` and `warning`.
---@param theme Theme
function M.statusline(theme)
  if derived.is_as_built(theme) then
    return theme.details.statusline
  end
  local source = derived.model_theme(theme)
  return hexes(theme, model("statusline").derive(source, model("ui").derive(source)))
end

return M
