" The overrides option: changes to groups, which come after every other option.

let s:keys = ['fg', 'bg', 'sp', 'link', 'blend', 'ctermfg', 'ctermbg', 'style'] + g:themewright#check#all_styles
" Where CSS and Vim differ on a name, a theme means the CSS colour.
let s:css = {'gray': '#808080', 'grey': '#808080', 'green': '#008000', 'maroon': '#800000', 'purple': '#800080'}

" The colour at a path in the palette, such as 'syntax.keyword' or 'red.bright'; or else the last key and its rivals.
function! s:in_palette(path) abort
  let keys = split(substitute(a:path, '^\%(palette\|roles\)\.', '', ''), '\.', 1)
  let [found, word, names] = [s:data.palette, '', []]
  for key in len(keys) > 1 && keys[-1] =~# '^\%(bright\|dim\)$' ? keys[-1:] + keys[:-2] : keys
    if type(found) == v:t_dict
      let [word, names, found] = [key, keys(found), get(found, key, 0)]
    elseif key !=# 'base'
      let found = type(found) == v:t_list && key =~# '^\d\+$' ? get(found, key, 0) : 0
    endif
  endfor
  return type(found) == v:t_string ? found : [word, names]
endfunction

function! s:named_color(name) abort
  if empty(get(v:, 'colornames', {'none': 0}))
    runtime! colors/lists/default.vim
  endif
  let name = tolower(substitute(a:name, ' ', '', 'g'))
  return tolower(get(s:css, name, get(get(v:, 'colornames', {}), name, '')))
endfunction

" A colour as hex or 'NONE'. Null if it is wrong.
function! s:read_color(path, value) abort
  if type(a:value) == v:t_number && a:value >= 0 && a:value <= 0xffffff
    return printf('#%06x', a:value)
  elseif type(a:value) != v:t_string
    return themewright#check#refuse(a:path, 'a colour such as "#ff8800"', a:value)
  elseif a:value =~? '^\%(#\x\{6}\|none\)$'
    return a:value ==? 'none' ? 'NONE' : tolower(a:value)
  elseif a:value =~# '^#\x\{3}$'
    return substitute(tolower(a:value), '\x', '&&', 'g')
  endif
  let found = s:in_palette(a:value)
  if type(found) == v:t_string
    return found
  elseif a:value =~# '^[fb]g$'
    return get(themewright#theme#shown('Normal'), a:value, 'NONE')
  elseif s:named_color(a:value) !=# ''
    return s:named_color(a:value)
  elseif a:value =~# '^#\%(\x\{4}\)\{1,2}$\|^\a\+[(:]\|\..*\.\%(bright\|dim\)$'
    call themewright#problems#add(a:path, 'needs Neovim 0.7 or later to work out ' . json_encode(a:value) . '.')
  else
    let text = 'takes a colour or a name from the palette, not ' . json_encode(a:value) . '.'
    call themewright#problems#add(a:path, text, found[0], found[1])
  endif
  return v:null
endfunction

function! s:is_group_name(path, name) abort
  if type(a:name) == v:t_string && a:name =~# '^[0-9A-Za-z_@.-]\{1,200}$'
    return 1
  endif
  call themewright#problems#add(a:path, 'needs the name of a group, not ' . themewright#problems#show(a:name) . '.')
endfunction

" The sound attributes of one override.
function! s:read_group(path, given) abort
  let group = {}
  for key in keys(a:given)
    let [path, most] = [a:path . '.' . key, key ==# 'blend' ? 100 : 255]
    " Only a name with a capital can hold a function.
    let Value = a:given[key]
    if !count(s:keys, key)
      call themewright#problems#add(path, 'is not an attribute.', key, s:keys)
    elseif count(['fg', 'bg', 'sp'], key)
      let group[key] = s:read_color(path, Value)
    elseif key ==# 'link'
      let group.link = s:is_group_name(path, Value) ? Value : v:null
    elseif key ==# 'style'
      let group.style = themewright#check#styles(path, Value)
    elseif count(g:themewright#check#all_styles, key)
      let group[key] = themewright#check#flag(path, Value)
    elseif Value is? 'NONE' || type(Value) == v:t_number && Value >= 0 && Value <= most
      let group[key] = Value is? 'NONE' ? 'NONE' : Value
    else
      call themewright#check#refuse(path, '0 to ' . most, Value)
    endif
  endfor
  return filter(group, 'v:val isnot v:null')
endfunction

" Whether a value holds groups, and is not one.
function! s:holds_groups(value) abort
  let tables = type(a:value) == v:t_dict ? filter(copy(a:value), 'type(v:val) == v:t_dict') : {}
  return type(a:value) == v:t_func || !empty(filter(tables, 'v:key !=# "style" && v:key !=# "cterm"'))
endfunction

" Adds a table of overrides, or a function that returns one, to a list. A variant's own come after those for all.
function! s:collect(list, path, given) abort
  try
    let table = type(a:given) == v:t_func ? call(a:given, [deepcopy(s:data.palette), s:variant]) : a:given
  catch
    return themewright#problems#add(a:path, 'failed: ' . matchstr(v:exception, '^\%(Vim(\a*):\)\=\zs[^\n]*'))
  endtry
  let [scopes, aliases] = [[], s:plugin.aliases]
  " A function that returns nothing returns 0.
  let is_empty = table is 0 && type(a:given) == v:t_func
  for key in !is_empty && themewright#check#is_table(a:path, table) ? sort(keys(table)) : []
    let path = a:path . '.' . key
    if key ==# 'all' || key ==# s:plugin.name && !has_key(aliases, key)
      call insert(scopes, key)
    elseif has_key(aliases, key)
      let scopes += aliases[key] ==# s:variant ? [key] : []
    elseif s:holds_groups(table[key])
      call themewright#problems#add(path, 'is not a variant.', key, keys(aliases) + ['all'])
    elseif s:is_group_name(a:path, key) && themewright#check#is_table(path, table[key])
      let change = s:read_group(path, table[key])
      " The screen is painted from Normal's own attributes, so it takes a copy.
      let link = keys(change) == ['link'] && key !=? 'Normal' ? change.link : ''
      " Only a table that was written empty clears its group.
      if !empty(change) || empty(table[key])
        call add(a:list, {'name': key, 'key': tolower(key), 'path': path, 'change': change, 'link': link})
      endif
    endif
  endfor
  for key in scopes
    call s:collect(a:list, a:path . '.' . key, table[key])
  endfor
endfunction

" A look with an override's attributes laid over it.
function! s:merged(look, change) abort
  let look = has_key(a:change, 'style') ? themewright#theme#restyled(a:look, a:change.style) : deepcopy(a:look)
  call filter(look, 'v:key !=# "default" && v:key !=# "link_in_vim"')
  for key in filter(copy(s:keys), 'has_key(a:change, v:val) && v:val !=# "link" && v:val !=# "style"')
    let value = a:change[key]
    let is_style = count(g:themewright#check#all_styles, key)
    call filter(look, 'v:key !=# key && v:key !=# "cterm" . key')
    call filter(look, is_style && value && key =~# '^under' ? 'v:key !~# "^under"' : '1')
    call extend(look, (is_style ? value : value isnot# 'NONE' || key =~# '^cterm') ? {key: value} : {})
    if is_style && has_key(look, 'cterm')
      " Many terminals show no underline at all for any kind but the plain one.
      let is_underline = value && key =~# '^under'
      let [replaced, added] = is_underline ? ['^under', ['underline']] : ['^' . key . '$', value ? [key] : []]
      let look.cterm = filter(look.cterm, 'v:val !~# replaced') + added
    endif
  endfor
  return look
endfunction

" What a group that the theme does not define looks like in the editor.
function! s:look_in_editor(name) abort
  let look = {'ctermfg': 'NONE', 'ctermbg': 'NONE'}
  let shown = a:name !~# '[@.]' && hlexists(a:name) ? synIDattr(synIDtrans(hlID(a:name)), 'name') : ''
  for pair in shown ==# '' ? [] : filter(split(execute('highlight ' . shown)), 'v:val =~# "="')
    let [key, value] = split(pair, '=', 1)[:1]
    if key ==# 'gui'
      let look = extend(look, themewright#theme#restyled({}, split(value, ',')))
    elseif key ==# 'cterm'
      let look.cterm = split(value, ',')
    elseif key =~# '^\%(gui..\|cterm.g\)$'
      let look[substitute(key, '^gui', '', '')] = key =~# '^gui' ? value : str2nr(value)
    endif
  endfor
  return extend(look, {'cterm': []}, 'keep')
endfunction

" Vim cannot be asked for a capture, so one that the theme lacks stands for what Neovim would fall back to.
function! s:known_source(name) abort
  let known = filter(themewright#theme#chain(a:name), 'v:val !~# "^@" || themewright#theme#group(v:val) isnot v:null')
  return get(known, 0, a:name)
endfunction

" Changes one group, which is then set with the editor's own. Gives 0 if it has to wait for the editor's look.
function! s:change(item, in_editor) abort
  let change = a:item.change
  let source = empty(change) || a:item.link !=# '' ? '' : s:known_source(get(change, 'link', a:item.name))
  if source ==# ''
    let look = change
  elseif a:in_editor
    let look = s:merged(s:look_in_editor(source), change)
  elseif themewright#theme#group(source) is v:null || themewright#theme#shown(source, v:null) is v:null
    return 0
  else
    let look = s:merged(themewright#theme#shown(source), change)
  endif
  call themewright#theme#put(a:item.name, look, 1)
  return 1
endfunction

" Lays the overrides over the theme's groups. Gives those that start from the editor's own, for the function below.
function! themewright#overrides#apply(given, variant, plugin, data) abort
  let [s:variant, s:plugin, s:data, list] = [a:variant, a:plugin, a:data, []]
  call s:collect(list, 'overrides', a:given)
  return themewright#order#each(themewright#links#sound(list), {item -> s:change(item, 0)})
endfunction

function! themewright#overrides#finish(rest) abort
  for item in a:rest
    call s:change(item, 1)
    call themewright#paint#groups([themewright#theme#spelling(item.name)])
  endfor
endfunction
