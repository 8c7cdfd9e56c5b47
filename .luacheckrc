-- The Lua under runtime/ runs in Neovim, on LuaJIT or on PUC Lua 5.1.
std = "lua51"
max_line_length = 120
-- Options and variables are set through `vim`.
globals = { "vim" }
read_globals = { "jit" }
