" The messages about wrong options.

let s:problems = []

" Notes a problem. Given the word that was wrong and the right ones, it suggests the nearest.
function! themewright#problems#add(path, text, ...) abort
  let hint = a:0 ? themewright#problems#suggest(a:1, sort(copy(a:2))) : ''
  call add(s:problems, '{name}: ' . a:path . ' ' . a:text . hint)
endfunction

function! themewright#problems#report() abort
  let [problems, s:problems] = [sort(s:problems), []]
  echohl WarningMsg
  for problem in problems
    echomsg problem
  endfor
  echohl None
endfunction

function! themewright#problems#show(value) abort
  let kinds = {v:t_dict: 'a table', v:t_list: 'a list', v:t_func: 'a function', type(v:null): 'nothing'}
  return get(kinds, type(a:value), '') !=# '' ? kinds[type(a:value)] : json_encode(a:value)
endfunction

" The number of letters to add, drop or change.
function! s:distance(from, to) abort
  let row = range(len(a:to) + 1)
  for i in range(len(a:from))
    let next = [i + 1]
    for j in range(len(a:to))
      call add(next, min([row[j + 1] + 1, next[j] + 1, row[j] + (a:from[i] !=? a:to[j])]))
    endfor
    let row = next
  endfor
  return row[-1]
endfunction

function! themewright#problems#suggest(word, names) abort
  let word = type(a:word) == v:t_string ? a:word[:40] : ''
  let distances = map(copy(a:names), 's:distance(word, v:val)')
  if !empty(distances) && min(distances) <= max([2, len(word) / 3]) && min(distances) < len(word)
    return ' Did you mean "' . a:names[index(distances, min(distances))] . '"?'
  endif
  let has_list = !empty(a:names) && len(a:names) <= 30
  return has_list ? ' Use one of: ' . join(a:names, ', ') . '.' : ' See :help {name}.'
endfunction
