" The functions that users call. In Neovim 0.7 and later they pass the work on to Lua.

let s:data = expand('<sfile>:p:h:h') . '/lua/' . tr('{name}', '.', '/') . '/themewright/data/'
let s:api = 'require("{name}.themewright.api")'

" A file of the plugin's data, which the Lua reads too.
function! themewright#data(name) abort
  let members = json_decode(join(readfile(s:data . a:name . '.json')))
  unlet members['#'] members['']
  return members
endfunction

function! themewright#variant_data(name) abort
  let path = 'variants/' . substitute(a:name, '\W', '_', 'g')
  return extend(themewright#data(path), themewright#data(path . '.details'))
endfunction

" Lua cannot be given a Vim function, so each is kept here and passed as its number.
let s:functions = []

function! s:portable(value) abort
  if type(a:value) == v:t_func
    return {'vim_function': len(add(s:functions, a:value)) - 1}
  endif
  return type(a:value) == v:t_dict ? map(copy(a:value), 's:portable(v:val)') : a:value
endfunction

function! themewright#call(number, arguments) abort
  return s:portable(call(s:functions[a:number], a:arguments))
endfunction

" The variant that the plugin's own name stands for.
function! s:follower(plugin) abort
  if get(g:, 'colors_name', '') ==# a:plugin.name && has_key(g:, 'themewright#shown')
    return g:themewright#shown
  endif
  return get(get(g:, 'themewright#variants', {}), &background, a:plugin.follows[&background])
endfunction

" Clears the middle of a lightline palette, or fills it again, as transparent.statusline says.
function! themewright#lightline(palette, variant) abort
  let data = themewright#variant_data(a:variant)
  let is_clear = get(extend(data.defaults, g:themewright#settings), 'transparent.statusline')
  for [mode, sides] in items(a:palette)
    let bg = mode ==# 'tabline' ? data.statusline.tabline.fill.bg : data.statusline[mode].c.bg
    if is_clear || sides.middle[0][1] ==# 'NONE'
      let sides.middle[0][1] = is_clear ? 'NONE' : bg
      let sides.middle[0][3] = is_clear ? 'NONE' : themewright#cterm#nearest(bg, [])
    endif
  endfor
endfunction

" Sets the options, in place of any earlier ones. A wrong one is reported and left out.
function! themewright#setup(...) abort
  if has('nvim-0.7')
    let s:functions = []
    call luaeval(s:api . '.setup_from_vim(_A[1], _A[2])', [s:portable(get(a:, 1, {})), 'themewright#call'])
    return
  endif
  let plugin = themewright#data('plugin')
  let g:themewright#settings = themewright#check#options(get(a:, 1, {}), plugin)
  let chosen = map({'dark': 0, 'light': 0}, 'get(g:themewright#settings, "variants." . v:key, "")')
  let g:themewright#variants = map(filter(chosen, 'v:val !=# ""'), 'plugin.aliases[v:val]')
  for name in keys(plugin.names)
    let palette = 'lightline#colorscheme#' . substitute(name, '\W', '_', 'g') . '#palette'
    if has_key(g:, palette)
      call themewright#lightline(g:[palette], get(plugin.aliases, name, s:follower(plugin)))
    endif
  endfor
  if has_key(plugin.names, get(g:, 'colors_name', ''))
    execute 'colorscheme' g:colors_name
  endif
  call themewright#problems#report()
endfunction

" The colours of a variant. By default, of the one in use, or else of the one for 'background'.
function! themewright#palette(...) abort
  let name = get(a:, 1, '')
  if has('nvim-0.7')
    let [ok, result] = luaeval('{ pcall(' . s:api . '.palette, _A) }', name)
    if !ok
      throw result
    endif
    return result
  endif
  let plugin = themewright#data('plugin')
  if empty(name)
    let name = has_key(plugin.names, get(g:, 'colors_name', '')) ? g:colors_name : plugin.name
  endif
  if type(name) != v:t_string || name !=# plugin.name && !has_key(plugin.aliases, name)
    let hint = themewright#problems#suggest(name, uniq(sort(values(plugin.aliases))))
    throw plugin.name . ': ' . themewright#problems#show(name) . ' is not a variant.' . hint
  endif
  return themewright#variant_data(get(plugin.aliases, name, s:follower(plugin))).palette
endfunction
