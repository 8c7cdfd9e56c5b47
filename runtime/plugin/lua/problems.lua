-- The messages about wrong options. It is read only when there is one.

local M = {}

local pending, said = {}, {}

---A value as a message shows it.
function M.show(value)
  if type(value) == "table" then
    return value[1] ~= nil and "a list" or "a table"
  elseif value == nil or value == vim.NIL then
    return "nothing"
  end
  return type(value) == "function" and "a function"
    or type(value) == "string" and vim.json.encode(value)
    or tostring(value)
end

---The number of letters to add, drop or change.
local function distance(from, to)
  local row = {}
  for j = 0, #to do
    row[j] = j
  end
  for i = 1, #from do
    local below = { [0] = i }
    for j = 1, #to do
      below[j] = math.min(row[j] + 1, below[j - 1] + 1, row[j - 1] + (from:byte(i) == to:byte(j) and 0 or 1))
    end
    row = below
  end
  return row[#to]
end

local function nearest(word, names, most)
  local best
  for _, name in ipairs(names) do
    local edits = distance(word:lower(), name:lower())
    if edits <= most and edits < #word then
      best, most = name, edits - 1
    end
  end
  return best
end

---Whether a word differs from one of some names only in its case and its underscores, or by one letter of many.
function M.is_slip(word, names)
  return nearest(word:gsub("_", ""), names, #word > 4 and not word:find("%d") and 1 or 0) ~= nil
end

---The sentence that names what was probably meant. `$help` stands for the plugin's name.
function M.suggest(word, names)
  word, names = tostring(word):sub(1, 40), { unpack(names) }
  table.sort(names)
  local best = nearest(word, names, math.max(2, math.floor(#word / 3)))
  if best then
    return ' Did you mean "' .. best .. '"?'
  end
  return (#names == 0 or #names > 30) and " See :help $help." or " Use one of: " .. table.concat(names, ", ") .. "."
end

---Notes a problem. Given the word that was wrong and the right ones, it suggests the nearest.
function M.add(path, text, word, names)
  pending[#pending + 1] = path .. " " .. text .. (word and M.suggest(word, names) or "")
end

---Forgets what has been said, so that new options have all their problems named.
function M.reset()
  said = {}
end

---Shows the problems that have not been shown yet.
function M.report(plugin)
  local lines = {}
  table.sort(pending)
  for _, problem in ipairs(pending) do
    lines[#lines + 1] = not said[problem] and plugin .. ": " .. problem:gsub("%$help%.$", plugin .. ".") or nil
    said[problem] = true
  end
  pending = {}
  if lines[1] then
    vim.notify(table.concat(lines, "\n"), vim.log.levels.WARN)
  end
end

return M
