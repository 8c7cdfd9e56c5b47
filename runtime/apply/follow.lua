-- Written by `themewright apply`. Loads the colourscheme again when its file changes.
local NAME = "themewright"
local uv = vim.uv or vim.loop
local folder = vim.fn.stdpath("config") .. "/colors"

local function reload()
  if vim.g.colors_name == NAME and uv.fs_stat(folder .. "/" .. NAME .. ".lua") then
    vim.cmd("colorscheme " .. NAME)
  end
end

-- The file is replaced, not written to, so it is the folder that has to be watched.
local watcher = uv.new_fs_event()
if watcher then
  watcher:start(folder, {}, function(_, changed)
    if changed == NAME .. ".lua" then
      vim.schedule(reload)
    end
  end)
end
