-- Keeps the groups that no theme set across `:highlight clear`. Some plugins define a group once and never again.
local api = vim.api
local foreign = {}

-- The groups that the current colourscheme set, or Neovim itself; and the definitions of the others.
local themed, saved = {}, {}

local function defined_names()
  return vim.fn.getcompletion("", "highlight")
end

--- Takes whatever is defined now for the colourscheme's.
function foreign.note_theme()
  themed = {}
  for _, name in ipairs(defined_names()) do
    themed[name], saved[name] = true, nil
  end
end

--- Remembers the other groups. Call it before they are cleared.
function foreign.save()
  for _, name in ipairs(defined_names()) do
    local group = not themed[name] and api.nvim_get_hl(0, { name = name })
    -- A default that is put back would keep its plugin from setting a new one.
    if group and not group.default then
      saved[name] = group
    end
  end
end

--- Tells the groups of a colourscheme that is already loaded from the others, by loading it again.
function foreign.tell_from(colorscheme)
  foreign.save()
  vim.cmd("highlight clear")
  if colorscheme then
    pcall(vim.cmd.colorscheme, colorscheme)
  end
  foreign.note_theme()
end

--- Defines the remembered groups that nobody has set again.
function foreign.put_back()
  for name, group in pairs(saved) do
    if next(group) and not next(api.nvim_get_hl(0, { name = name })) then
      api.nvim_set_hl(0, name, group)
    end
  end
  saved = {}
end

return foreign
