-- Notes the groups that a colourscheme sets through the API. Compiled colourschemes leave Neovim no line to credit.
_G.ThemewrightSet = {}

local set_hl = vim.api.nvim_set_hl
vim.api.nvim_set_hl = function(namespace, name, ...)
  if namespace == 0 and type(name) == "string" then
    _G.ThemewrightSet[name] = true
  end
  return set_hl(namespace, name, ...)
end
