" Checks a user's options against the plugin's schema. A wrong one is reported and left out.

" The kinds of underline come last, plainest first.
let g:themewright#check#all_styles = split('bold italic strikethrough reverse standout nocombine altfont dim blink conceal')
let g:themewright#check#all_styles += split('overline underline undercurl underdouble underdotted underdashed')
let s:keys_are = {'styles': 'a kind of syntax', 'modules': 'a module', 'variants': 'a background'}

function! themewright#check#refuse(path, takes, value) abort
  call themewright#problems#add(a:path, 'takes ' . a:takes . ', not ' . themewright#problems#show(a:value) . '.')
  return v:null
endfunction

function! themewright#check#is_table(path, value) abort
  return type(a:value) == v:t_dict || themewright#check#refuse(a:path, 'a table of names and values', a:value)
endfunction

" Each of these gives the value, or null if it is wrong.
function! themewright#check#flag(path, value) abort
  let is_flag = type(a:value) == v:t_bool || a:value is 0 || a:value is 1
  return is_flag ? !empty(a:value) : themewright#check#refuse(a:path, 'true or false', a:value)
endfunction

" Styles as a list, from 'bold,italic', a list, or {'bold': v:true}. Of several underlines, the last kind wins.
function! themewright#check#styles(path, value) abort
  let parts = type(a:value) == v:t_dict ? filter(keys(a:value), '!empty(a:value[v:val])') : a:value
  let parts = type(parts) == v:t_list ? parts : [parts]
  if !empty(filter(copy(parts), 'type(v:val) != v:t_string'))
    return themewright#check#refuse(a:path, 'styles such as "bold,italic"', a:value)
  endif
  let words = map(split(tolower(join(parts)), '[ ,]\+'), 'v:val ==# "inverse" ? "reverse" : v:val')
  for word in filter(words, 'v:val !=# "none"')
    if index(g:themewright#check#all_styles, word) < 0
      call themewright#problems#add(a:path, 'has the unknown style "' . word . '".', word, g:themewright#check#all_styles)
      return v:null
    endif
  endfor
  let styles = filter(copy(g:themewright#check#all_styles), 'count(words, v:val)')
  return filter(copy(styles), 'v:val !~# "^under"') + filter(styles, 'v:val =~# "^under"')[-1:]
endfunction

function! s:one_of(path, value, choices) abort
  let value = type(a:choices[0]) == v:t_bool && (a:value is 0 || a:value is 1) ? [v:false, v:true][a:value] : a:value
  if !empty(filter(copy(a:choices), 'v:val is# value'))
    return type(value) == v:t_bool ? !empty(value) : value
  endif
  return themewright#check#refuse(a:path, join(map(copy(a:choices), 'json_encode(v:val)'), ' or '), a:value)
endfunction

" Some options take either a boolean or a table. This gives the table that either stands for.
function! s:spelt_out(path, value, schema, settings) abort
  let is_table = type(a:value) == v:t_dict
  if a:path !=# 'transparent' && (is_table || !has_key(a:schema, 'enable'))
    return themewright#check#is_table(a:path ==# '' ? 'setup()' : a:path, a:value) ? a:value : {}
  endif
  let on = is_table ? 1 : themewright#check#flag(a:path, a:value)
  if on is v:null
    return {}
  elseif a:path !=# 'transparent'
    return {'enable': on}
  endif
  let a:settings.transparent = on
  return is_table ? a:value : {'floats': 0, 'statusline': 0}
endfunction

function! s:read(path, value, schema, settings) abort
  let schema = a:schema is# 'module' ? {'enable': 'flag'} : a:schema
  if a:path ==# 'overrides'
    if type(a:value) == v:t_func || themewright#check#is_table(a:path, a:value)
      let a:settings.overrides = a:value
    endif
  elseif schema is# 'fixed'
    call themewright#problems#add(a:path, 'cannot be changed: it was fixed when the colourscheme was built.')
  elseif count(s:neovim_only, a:path)
    call themewright#problems#add(a:path, 'needs Neovim 0.7 or later.')
  elseif type(a:value) == v:t_func && a:path !=# ''
    call themewright#problems#add(a:path, 'cannot be a function.')
  elseif type(schema) == v:t_list
    let a:settings[a:path] = s:one_of(a:path, a:value, schema)
  elseif type(schema) == v:t_string
    let a:settings[a:path] = themewright#check#{schema}(a:path, a:value)
  else
    let table = s:spelt_out(a:path, a:value, schema, a:settings)
    for key in keys(table)
      let path = a:path ==# '' ? key : a:path . '.' . key
      if has_key(schema, key)
        call s:read(path, table[key], schema[key], a:settings)
      else
        let what = get(s:keys_are, a:path, has_key(schema, 'enable') ? 'a setting' : 'an option')
        call themewright#problems#add(path, 'is not ' . what . '.', key, keys(schema))
      endif
    endfor
  endif
endfunction

" The sound ones of a user's options, by path: 'inverse.visual', 'modules.leap.enable'.
function! themewright#check#options(given, plugin) abort
  let [settings, s:neovim_only] = [{}, a:plugin.neovim_only]
  call s:read('', a:given, a:plugin.schema, settings)
  return filter(settings, 'v:val isnot v:null')
endfunction
