-- The order of overrides: each comes after those of every group on the way to its attributes.

---Calls `try` with each override. Returns, in order, those that it refused and those that start from one of them.
---@param theme Theme
---@param list Override[]
---@param try fun(item: Override): any
---@return Override[]
return function(theme, list, try)
  local pending, rest, is_waiting, is_late = {}, {}, {}, {}
  for _, item in ipairs(list) do
    pending[item.key] = pending[item.key] or {}
    table.insert(pending[item.key], item)
  end

  ---Whether an override turns a link round: it leads to a group that is waiting for this one.
  local function leads_back(item)
    for _, name in ipairs(item.change.link and theme.chain(item.change.link) or {}) do
      if is_waiting[name:lower()] then
        return true
      end
    end
  end

  local function settle(key)
    if not pending[key] or vim.tbl_filter(leads_back, pending[key])[1] then
      return
    end
    local items = pending[key]
    pending[key], is_waiting[key] = nil, true
    for _, item in ipairs(items) do
      local source, seen = next(item.change) and (item.change.link or item.name), {}
      while source and not seen[source] do
        settle(source:lower())
        seen[source], is_late[key] = true, is_late[key] or not item.link and is_late[source:lower()]
        source = theme.chain(source)[2]
      end
      if is_late[key] or not try(item) then
        is_late[key], rest[#rest + 1] = true, item
      end
    end
    is_waiting[key] = nil
  end

  for _, item in ipairs(list) do
    settle(item.key)
  end
  return rest
end
