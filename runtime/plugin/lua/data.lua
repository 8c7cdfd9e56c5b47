-- The plugin's data, which Vim reads too. Each file is a JSON object whose members start a line, so that a member is
-- decoded only when it is asked for. Nothing is kept between loads.

local folder = debug.getinfo(1, "S").source:match("^@(.*)[/\\]")

---Opens a file of the folder `data`.
---@param name string
---@return table<string, any>
return function(name)
  local file = assert(io.open(folder .. "/data/" .. name .. ".json", "rb"))
  local text = file:read("*a")
  file:close()
  return setmetatable({}, {
    __index = function(members, key)
      local _, start = text:find('\n,"' .. key .. '":', 1, true)
      local value = start and vim.json.decode(text:sub(start + 1, (text:find("\n,", start, true))))
      members[key] = value or false
      return value
    end,
  })
end
