" One variant under the user's settings. Its groups come in parts: the editor's own (''), and one for each module.
" A look is a group's attributes or its link. Groups that look alike share one, so it is never changed in place.

" Whether a module is on: 1, 0 or 'auto'.
function! themewright#theme#is_on(module) abort
  let on = a:module ==# '' ? 1 : get(s:settings, 'modules.' . a:module . '.enable', s:settings.module_default)
  return on is# 'auto' ? on : !empty(on)
endfunction

" A look of the data, with the built colours in its slots, and without the styles that the user does not want.
function! s:filled(look) abort
  if has_key(a:look, 'link')
    return a:look
  endif
  for key in ['fg', 'bg', 'sp']
    let [slot, index] = [get(a:look, key, ''), get(a:look, 'cterm' . key, '')]
    let source = index is# '' ? slot : type(index) == v:t_string && index[0] ==# '$' ? str2nr(index[1:]) : ''
    if type(source) == v:t_number && key !=# 'sp'
      let a:look['cterm' . key] = get(s:data.indexes, source, v:null)
    endif
    if type(slot) == v:t_number
      let a:look[key] = get(s:data.colors, slot - 1, '')
    endif
  endfor
  return s:stripped(filter(a:look, 'v:val isnot v:null'))
endfunction

function! s:stripped(look) abort
  for style in s:unwanted
    call filter(a:look, 'v:key !=# style')
    call filter(get(a:look, 'cterm', []), 'v:val !=# style')
  endfor
  return a:look
endfunction

" The groups of a part, as the keys of a dictionary.
function! themewright#theme#part(part) abort
  if !has_key(s:parts, a:part)
    if a:part !=# '' && empty(s:modules)
      let s:modules = themewright#data('modules')
    endif
    let looks = {}
    let base = a:part ==# '' ? s:plugin.groups : get(s:modules, a:part, [])
    for rows in [base] + map(copy(s:patches), 'get(v:val.groups, a:part, [])')
      for [look; names] in rows
        let filled = type(look) == v:t_dict ? s:filled(look) : 0
        for name in names
          let looks[name] = filled
        endfor
      endfor
    endfor
    let s:parts[a:part] = filter(looks, 'v:val isnot 0')
    call extend(s:owners, map(copy(looks), 'a:part'))
    call extend(s:groups, themewright#theme#is_on(a:part) is 0 ? {} : looks)
  endif
  return s:parts[a:part]
endfunction

" A name as the theme spells it, also in a module that is off.
function! themewright#theme#spelling(name) abort
  if !has_key(s:owners, a:name) && empty(s:spellings)
    call map(copy(s:plugin.modules), 'themewright#theme#part(v:val)')
    for known in keys(s:owners)
      let s:spellings[tolower(known)] = known
    endfor
  endif
  return has_key(s:owners, a:name) ? a:name : get(s:spellings, tolower(a:name), a:name)
endfunction

" A group's own look; null if the theme has none.
function! themewright#theme#group(name) abort
  return get(s:groups, themewright#theme#spelling(a:name), v:null)
endfunction

" Has a group's module loaded now, if it would wait for its plugin or its language.
function! themewright#theme#need(name) abort
  let module = get(s:owners, themewright#theme#spelling(a:name), '')
  if themewright#theme#is_on(module) is# 'auto'
    let s:settings['modules.' . module . '.enable'] = v:true
  endif
endfunction

" Gives a group a look. A new group joins the editor's own, as does any with a:is_core.
function! themewright#theme#put(name, look, is_core) abort
  let name = themewright#theme#spelling(a:name)
  call extend(s:spellings, empty(s:spellings) ? {} : {tolower(name): name})
  let s:owners[name] = a:is_core ? '' : get(s:owners, name, '')
  let s:parts[s:owners[name]][name] = a:look
  call extend(s:groups, themewright#theme#is_on(s:owners[name]) is 0 ? {} : {name : a:look})
endfunction

" The names that Neovim would pass on its way from a group to its attributes, the group itself first.
function! themewright#theme#chain(name) abort
  let [chain, name] = [[], themewright#theme#spelling(a:name)]
  while name !=# '' && !count(chain, name)
    call add(chain, name)
    let fallback = get(s:plugin.default_links, name, matchstr(name, '^@.*\ze\.'))
    let name = has_key(s:groups, name) ? get(s:groups[name], 'link', '') : fallback
    let name = name ==# '' ? '' : themewright#theme#spelling(name)
  endwhile
  return chain
endfunction

" What a group shows with, through links and fallbacks. Where the theme has no say, the second argument, or {}.
function! themewright#theme#shown(name, ...) abort
  let look = get(s:groups, themewright#theme#chain(a:name)[-1], {'link': ''})
  return has_key(look, 'link') ? get(a:, 1, {}) : look
endfunction

" A look's colours with these styles and no others.
function! themewright#theme#restyled(look, styles) abort
  let look = filter(copy(a:look), 'v:key =~# ''^\%(\%(cterm\)\=[fb]g\|sp\|blend\)$''')
  for style in a:styles
    let look[style] = v:true
  endfor
  return look
endfunction

function! s:restyle_syntax() abort
  let changed = {}
  for [kind, members] in items(filter(copy(s:plugin.style_kinds), 'has_key(s:user, "styles." . v:key)'))
    for name in members
      " One that links within its kind gets the styles through the link.
      let look = themewright#theme#shown(name, v:null)
      if look isnot v:null && !count(members, get(themewright#theme#chain(name), 1, ''), 1)
        let changed[name] = s:stripped(themewright#theme#restyled(look, s:user['styles.' . kind]))
      endif
    endfor
  endfor
  for [name, look] in items(changed)
    call themewright#theme#put(name, look, 0)
  endfor
endfunction

" Sets the groups of a variant. Its colours file has set 'background' and cleared the highlights.
function! themewright#theme#load(variant) abort
  let [s:plugin, s:data, s:modules] = [themewright#data('plugin'), themewright#variant_data(a:variant), {}]
  for name in ['core', 'finders', 'lookups']
    call extend(s:plugin, themewright#data(name))
  endfor
  let s:user = get(g:, 'themewright#settings', {})
  let s:settings = extend(s:data.defaults, s:user)
  let s:unwanted = filter(['italic', 'bold', 'underline'], 'get(s:settings, "no_" . v:val)')
  call filter(s:unwanted, '!count(s:plugin.neovim_only, "no_" . v:val)')
  let [s:groups, s:owners, s:parts, s:spellings] = [{}, {}, {}, {}]
  " Vim works out no colours, so the build has the groups under each switch ready.
  let s:patches = [get(s:data, 'patch', {'groups': {}}), s:data.vim.patch]
  for rule in s:data.vim.rules
    let values = join(map(copy(rule.options), 's:settings[v:val] ? "true" : "false"'), ',')
    call add(s:patches, get(rule.cases, values, {'groups': {}}))
  endfor
  let core = themewright#theme#part('')
  call s:restyle_syntax()
  if has_key(s:user, 'overrides')
    let rest = themewright#overrides#apply(s:user.overrides, a:variant, s:plugin, s:data)
  endif
  call themewright#cterm#prepare(s:data)
  call themewright#paint#groups(['Normal'] + filter(keys(core), 'v:val !=# "Normal"'))
  call themewright#modules#load(s:plugin, s:settings)
  if has_key(s:user, 'overrides')
    call themewright#overrides#finish(rest)
    call themewright#problems#report()
  endif
  call themewright#paint#finish()
endfunction
