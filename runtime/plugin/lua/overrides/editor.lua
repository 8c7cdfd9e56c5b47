-- Where an override meets what the editor itself defines.

local overrides = require((...):match("^(.*)[./]editor$"))

local M = {}

---What a group that the theme does not define looks like in the editor.
function M.look_of(name)
  local look, fn = { ctermfg = "NONE", ctermbg = "NONE", cterm = {} }, vim.fn
  local shown = fn.hlexists(name) == 1 and fn.synIDattr(fn.synIDtrans(fn.hlID(name)), "name")
  for key, value in (shown and fn.execute("highlight " .. shown) or ""):gmatch("(%a+)=(%S+)") do
    if key == "gui" or key == "cterm" then
      for style in value:gmatch("[^,]+") do
        if key == "gui" then
          look[style] = true
        else
          table.insert(look.cterm, 1, style)
        end
      end
    elseif key:find("^gui") then
      look[key:sub(4)] = { hex = value }
    elseif key == "blend" or key == "ctermfg" or key == "ctermbg" then
      look[key] = tonumber(value)
    end
  end
  return look
end

---Neovim's help hides the rows of = and - under its headings in Normal's background.
function M.follow_background(theme, old, new)
  for level = 1, 2 do
    local name = "@markup.heading." .. level .. ".delimiter.vimdoc"
    local look = theme.groups[name]
    if look and look.fg and look.fg.hex == old.hex then
      local change = { fg = new }
      if look.bg and look.bg.hex == old.hex then
        change.bg = new or "NONE"
      end
      theme.put(name, overrides.merged(look, change))
    end
  end
end

return M
