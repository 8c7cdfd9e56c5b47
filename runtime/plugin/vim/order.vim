" The order of overrides: each comes after those of every group on the way to its attributes.

" Whether an override turns a link round: it leads to a group that is waiting for this one.
function! s:leads_back(item, waiting) abort
  return !empty(filter(themewright#theme#chain(get(a:item.change, 'link', '')), 'count(a:waiting, v:val, 1)'))
endfunction

function! s:settle(key, waiting) abort
  if !has_key(s:pending, a:key) || !empty(filter(copy(s:pending[a:key]), 's:leads_back(v:val, a:waiting)'))
    return
  endif
  for item in remove(s:pending, a:key)
    let [source, seen] = [empty(item.change) ? '' : get(item.change, 'link', item.name), []]
    while source !=# '' && !count(seen, tolower(source))
      call add(seen, tolower(source))
      call s:settle(seen[-1], a:waiting + [a:key])
      let source = get(themewright#theme#chain(source), 1, '')
    endwhile
    let needed = [a:key] + (item.link ==# '' ? seen : [])
    if !empty(filter(copy(s:rest), 'count(needed, v:val.key)')) || !s:Try(item)
      call add(s:rest, item)
    endif
  endfor
endfunction

" Calls a function with each override. Gives, in order, those that it refused and those that start from one of them.
function! themewright#order#each(list, Try) abort
  let [s:pending, s:rest, s:Try] = [{}, [], a:Try]
  for item in a:list
    let s:pending[item.key] = add(get(s:pending, item.key, []), item)
  endfor
  for item in a:list
    call s:settle(item.key, [])
  endfor
  return s:rest
endfunction
