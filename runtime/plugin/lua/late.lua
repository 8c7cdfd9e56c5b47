-- Modules that are loaded after the colourscheme: a language's on first use, and that of a plugin which comes later.

-- This runs once, and is over before LuaJIT's compiler would pay for itself.
if jit then
  jit.off(true, true)
end

local root = (...):match("^(.*)[./]late$")
local modules, is_on = require(root .. ".modules"), require(root .. ".parts").is_on
local api, fn = vim.api, vim.fn

---Whether a group has no definition, or only a default. Anything else is the user's own, and stays.
local function is_free(name)
  if fn.hlexists(name) == 0 then
    return true
  end
  local listing = fn.execute("verbose highlight " .. name)
  if not listing:find("=") and not listing:find("links to") then
    return true
  end
  local is_from_syntax = listing:find("[/\\]syntax[/\\]") and not listing:find("[/\\]after[/\\]")
  return is_from_syntax or api.nvim_get_hl and api.nvim_get_hl(0, { name = name }).default
end

---@param settings table<string, any>
---@param finders table
---@param group string for autocommands
---@param parts Parts
return function(settings, finders, group, parts)
  local load = parts.load
  local is_auto = settings.module_default == "auto"
  local names, has_captures = require(root .. ".data")("plugin").names, false
  local M = {}

  local function load_plugin(path)
    load(modules.add_for_plugin({}, finders, path), is_free)
  end

  ---A file type may be several, with dots between.
  local function load_language(filetype, when)
    load(finders.filetypes[filetype], when)
    for name in filetype:gmatch("[^.]+") do
      load(finders.filetypes[name], when)
    end
  end

  ---Tree-sitter says nothing when it shows one language inside another, so the first file type brings all captures.
  local function load_captures(when)
    if has_captures or not is_auto then
      return
    end
    has_captures = true
    local function is_wanted(name)
      return name:sub(1, 1) == "@" and (not when or when(name))
    end
    for module in pairs(finders.languages) do
      if is_on(settings, module) == "auto" then
        parts.paint(module, is_wanted)
      end
    end
  end

  ---Loads the languages whose syntax files have been read.
  local function load_sourced(when)
    for name in (is_auto and fn.execute("scriptnames") or ""):gmatch("[/\\]syntax[/\\]([^/\\\n]+)%.%a+") do
      load_language(name, when)
    end
  end

  ---A syntax file that includes another fires no event for it. So this looks afterwards, from the last autocommand.
  local watcher
  local function watch_syntax()
    if watcher then
      api.nvim_del_autocmd(watcher)
    end
    watcher = api.nvim_create_autocmd("Syntax", { group = group, callback = M.on })
  end

  ---Loads the languages that were in use before the colourscheme.
  function M.catch_up()
    load_sourced()
    for _, buffer in ipairs(api.nvim_list_bufs()) do
      if vim.bo[buffer].filetype ~= "" then
        load_captures()
        load_language(vim.bo[buffer].filetype)
      end
    end
  end

  function M.on(event)
    -- `:colorscheme` inside another autocommand fires no event, so another colourscheme may have come unseen.
    if not names[vim.g.colors_name or ""] then
      return
    elseif event.event == "FileType" or event.event == "Syntax" then
      load_captures(is_free)
      load_language(event.match, is_free)
      load_sourced(is_free)
    elseif is_auto and event.event == "SourcePre" then
      load_language(event.match:match("/syntax/([^/.]+)") or "", is_free)
      load_plugin(event.match:match("^(.*)/plugin/") or "")
    elseif is_auto then
      modules.each_plugin(load_plugin)
    end
    if is_auto and (event.event == "FileType" or event.event == "VimEnter") then
      watch_syntax()
    end
  end

  return M
end
