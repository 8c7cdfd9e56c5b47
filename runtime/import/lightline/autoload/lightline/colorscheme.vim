" Stands in for the two functions of lightline that its themes call. Only the true colours are of interest here.

" A section such as [[fg, ctermfg], [bg, ctermbg], 'bold'] becomes [fg, bg, ctermfg, ctermbg, 'bold'].
function! lightline#colorscheme#flatten(palette) abort
  for mode in values(a:palette)
    for [side, sections] in items(mode)
      let mode[side] = map(copy(sections), {_, one -> [one[0][0], one[1][0], one[0][1], one[1][1]] + one[2:]})
    endfor
  endfor
  return a:palette
endfunction

" A section such as [fg, bg, 'bold'] has its colours in place already.
function! lightline#colorscheme#fill(palette) abort
  return a:palette
endfunction
