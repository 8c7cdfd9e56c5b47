-- Gives lualine the draft's colours. By itself it reads them from the file of the last build.
local lualine = {}

-- The theme in the user's config while the draft stands in for it, and the Lua of that stand-in.
local configured, shown

local function set_theme(theme)
  require("lualine").setup({ options = { theme = theme } })
end

-- A family's name is the start of its variants' names, or the name that one was loaded by.
local function follows(theme, name, earlier)
  return type(theme) == "string"
    and (theme == "auto" or theme == name or theme == earlier or vim.startswith(name, theme .. "-"))
end

--- Shows the draft in lualine, unless that is not running or has a theme of its own.
function lualine.show(draft, earlier_name)
  if shown == draft.lualine or vim.fn.exists("#lualine") == 0 then
    return
  end
  local theme = configured or require("lualine").get_config().options.theme
  if follows(theme, draft.name, earlier_name) then
    configured, shown = theme, draft.lualine
    set_theme(assert(loadstring(draft.lualine, "=themewright"))())
  end
end

--- Gives lualine its own theme back.
function lualine.release()
  if configured then
    set_theme(configured)
    configured, shown = nil, nil
  end
end

return lualine
