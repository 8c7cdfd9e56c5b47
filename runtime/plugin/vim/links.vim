" Overrides that are a link and nothing else. The link may be none, lead back to its own group, or lead into a module.

" Whether a group has attributes of its own, in the theme or else in the editor.
function! s:is_unlinked(name) abort
  let [look, id] = [themewright#theme#group(a:name), hlID(a:name)]
  return look is v:null ? id > 0 && synIDtrans(id) == id : !has_key(look, 'link')
endfunction

" A link to NONE ends a link, as in :highlight. A group that is no link stays as it is.
function! s:without_none(list) abort
  let [kept, last] = [[], {}]
  for item in a:list
    if item.link ==? 'NONE'
      if has_key(last, item.key) ? last[item.key].link ==# '' : s:is_unlinked(item.name)
        continue
      endif
      let [item.change, item.link] = [{}, '']
    endif
    let last[item.key] = item
    call add(kept, item)
  endfor
  return kept
endfunction

" The names from an override's group back to that group, if its link leads there once all overrides hold.
function! s:cycle_of(last, item) abort
  let [names, name] = [[], a:item.link]
  while name !=# '' && !count(names, name, 1)
    call add(names, name)
    if name ==? a:item.name
      return join([a:item.name] + names, ' -> ')
    endif
    let name = has_key(a:last, tolower(name)) ? a:last[tolower(name)].link : get(themewright#theme#chain(name), 1, '')
  endwhile
  return ''
endfunction

" A link that is left out gives way to the theme's, which may close another cycle.
function! s:without_cycles(list) abort
  let [kept, last] = [[], {}]
  for item in a:list
    let last[item.key] = item
  endfor
  for item in a:list
    let cycle = s:cycle_of(last, item)
    if cycle ==# ''
      call add(kept, item)
    else
      call themewright#problems#add(item.path, 'is left out: a cycle of links: ' . cycle . '.')
    endif
  endfor
  return len(kept) < len(a:list) ? s:without_cycles(kept) : kept
endfunction

function! themewright#links#sound(list) abort
  let list = s:without_cycles(s:without_none(a:list))
  for item in filter(copy(list), 'v:val.link !=# ""')
    call themewright#theme#need(item.link)
  endfor
  return list
endfunction
