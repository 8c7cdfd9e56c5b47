-- The plugin's data, which Vim reads too. Each file is a JSON object whose members start a line, so that a member is
-- decoded only when it is asked for. Nothing is kept between loads.

local folder = debug.getinfo(1, "S").source:match("^@(.*)[/\\]")

local function read(name)
  local file = assert(io.open(folder .. "/data/" .. name .. ".json", "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

---The members of a file of the folder `data`, which is read when the first is asked for. A missing one is false.
---@param name string
---@return table<string, any>
return function(name)
  local text
  return setmetatable({}, {
    __index = function(members, key)
      text = text or read(name)
      local _, start = text:find('\n,"' .. key .. '":', 1, true)
      local stop = start and text:find("\n,", start, true)
      local value = stop and vim.json.decode(text:sub(start + 1, stop)) or false
      members[key] = value
      return value
    end,
  })
end
