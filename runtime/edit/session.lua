-- The Neovim side of `themewright edit`. It sends the theme's buffers to `themewright edit --serve` and shows the
-- answers, so none of the theme's code runs in the editor. src/commands/edit/protocol.ts describes the messages.
local folder, command, path = ...
local api = vim.api

local function complain(message)
  vim.notify("themewright: " .. message, vim.log.levels.ERROR)
end

if vim.fn.has("nvim-0.10") == 0 then
  return complain("the live preview needs Neovim 0.10 or later.")
end

local theme_buffer = path and vim.fn.bufadd(path) or api.nvim_get_current_buf()
if api.nvim_buf_get_name(theme_buffer) == "" then
  return complain("this buffer has no file name. Open a theme first.")
end
vim.fn.bufload(theme_buffer)
if vim.fn.exists(":ThemewrightStop") == 2 then
  vim.cmd("ThemewrightStop")
end

local function file_of(buffer)
  local name = api.nvim_buf_get_name(buffer)
  return vim.uv.fs_realpath(name) or name
end

local view = loadfile(folder .. "/view.lua")(folder)
local events = api.nvim_create_augroup("themewright", {})
local theme_file = file_of(theme_buffer)
local inputs = { [theme_file] = true }
-- The buffers of the files that the theme reads, by file.
local buffers = {}
local changed = { file = theme_file, line = 1 }
local revision, is_due, is_stopped = 0, false, false
-- The job, and the revision that it was started for.
local server, served, start_server

local function send()
  is_due = false
  if is_stopped then
    return
  end
  local texts = vim.empty_dict()
  for file, buffer in pairs(buffers) do
    texts[file] = table.concat(api.nvim_buf_get_lines(buffer, 0, -1, false), "\n") .. "\n"
  end
  if not server then
    server, served = start_server(), revision
  end
  -- This fails only if the server has just ended, which its exit reports.
  pcall(vim.fn.chansend, server, vim.json.encode({ revision = revision, buffers = texts, changed = changed }) .. "\n")
end

-- One command may change many lines; they are sent together.
local function refresh()
  revision = revision + 1
  if not is_due then
    is_due = true
    vim.schedule(send)
  end
end

local function watch(buffer)
  local file = file_of(buffer)
  if not inputs[file] or buffers[file] or not api.nvim_buf_is_loaded(buffer) then
    return
  end
  buffers[file] = buffer
  api.nvim_buf_attach(buffer, false, {
    on_lines = function(_, _, _, row)
      changed = { file = file, line = row + 1 }
      refresh()
      return is_stopped
    end,
    on_reload = refresh,
    on_detach = function()
      buffers[file] = nil
      refresh()
    end,
  })
  refresh()
end

local function receive(answer)
  if answer.look then
    view.apply(answer.look)
  end
  for _, file in ipairs(answer.inputs or {}) do
    if not inputs[file] then
      inputs[file] = true
      vim.tbl_map(watch, api.nvim_list_bufs())
    end
  end
  -- Lines and columns hold only for the text that they were found in.
  if answer.notes and answer.revision == revision then
    view.annotate(buffers, answer.notes, answer.painting)
  end
end

local function stop()
  if is_stopped then
    return
  end
  is_stopped = true
  if server then
    vim.fn.jobstop(server)
  end
  api.nvim_del_augroup_by_id(events)
  api.nvim_del_user_command("ThemewrightStop")
  view.restore(buffers)
end

function start_server()
  local partial, errors = "", {}
  return vim.fn.jobstart(vim.list_extend(vim.list_slice(command), { "--", theme_file }), {
    stderr_buffered = true,
    on_stdout = function(_, lines)
      lines[1] = partial .. lines[1]
      partial = table.remove(lines)
      for _, line in ipairs(lines) do
        -- A theme, or a program that it starts, may write to the same stream.
        local start = line:find('{"revision":', 1, true)
        if start and not is_stopped then
          receive(vim.json.decode(line:sub(start)))
        end
      end
    end,
    on_stderr = function(_, lines)
      errors = lines
    end,
    -- A theme can take all of Node down, as a list that grows for ever does. The next change starts it again.
    on_exit = function()
      server = nil
      if is_stopped or vim.v.exiting ~= vim.NIL then
        return
      end
      local cause = table.concat(errors, "\n"):lower():match("error[^\n]*") or "no message"
      local message = ("The preview crashed (%s). Is there an endless loop?"):format(cause)
      view.annotate(buffers, { vim.tbl_extend("error", changed, { severity = "error", message = message }) })
      -- The text may have been mended meanwhile. If not, the second crash is the last.
      if served < revision then
        vim.schedule(send)
      end
    end,
  })
end

local function on(event, callback, buffer)
  api.nvim_create_autocmd(event, { group = events, buffer = buffer, callback = callback })
end

on("BufReadPost", function(event)
  watch(event.buf)
end)
-- The config, or a file that is not open, may have changed.
on({ "BufWritePost", "FocusGained" }, refresh)
on("ColorSchemePre", function(event)
  view.loading(event.match)
end)
on("ColorScheme", view.loaded)
api.nvim_create_autocmd("OptionSet", { group = events, pattern = "background", callback = view.renew })
on("BufDelete", vim.schedule_wrap(stop), theme_buffer)
api.nvim_create_user_command("ThemewrightStop", stop, { desc = "End the live preview of the theme" })
watch(theme_buffer)
