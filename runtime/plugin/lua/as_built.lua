-- A variant's modules as they were built. The build has chosen every colour and index, so these are filled in.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]as_built$")
local open, set = require(root .. ".data"), require(root .. ".parts").set

---@param variant string
---@return PaintPart
return function(variant)
  local path = "variants/" .. variant:gsub("%W", "_")
  local data = open(path)
  if not data.is_plain or vim.fn.has("nvim-0.10") == 0 then
    return (require(root .. ".loader").painter(require(root .. ".theme")(variant)))
  end
  local modules, module_indexes, colors = open("modules"), open(path .. ".cterm"), data.colors

  return function(part, when)
    local used, replaced = 0, {}
    ---`indexes` has a pair for each row with attributes: first for the shared rows, then for the variant's own.
    local function paint_rows(rows, skipped)
      for _, row in ipairs(rows) do
        local look = row[1]
        if look and not look.link then
          local indexes = module_indexes[part]
          look.fg, look.bg, look.sp = colors[look.fg] or look.fg, colors[look.bg] or look.bg, colors[look.sp] or look.sp
          look.ctermfg, look.ctermbg, used = indexes[used + 1] or nil, indexes[used + 2] or nil, used + 2
        end
        for at = 2, look and #row or 0 do
          if not skipped[row[at]] and (not when or when(row[at])) then
            set(row[at], look)
          end
        end
      end
    end

    local own = data.patch and data.patch.groups[part] or {}
    for _, row in ipairs(own) do
      for at = 2, #row do
        replaced[row[at]] = true
      end
    end
    paint_rows(modules[part] or {}, replaced)
    paint_rows(own, {})
  end
end
