" Written by `themewright apply`. Loads the colourscheme again when its file changes.
if exists('g:loaded_themewright') || !has('timers')
  finish
endif
let g:loaded_themewright = 1

let s:file = expand('<sfile>:p:h:h') . '/colors/themewright.vim'

" The time is in whole seconds, so the first lines tell two quick switches apart.
function! s:Stamp() abort
  return filereadable(s:file) ? [getftime(s:file), getfsize(s:file), readfile(s:file, '', 10)] : []
endfunction

function! s:Check(timer) abort
  let l:stamp = s:Stamp()
  if l:stamp !=# s:seen && !empty(l:stamp) && get(g:, 'colors_name', '') ==# 'themewright'
    colorscheme themewright
    redraw
  endif
  let s:seen = l:stamp
endfunction

" Vim cannot watch a file.
let s:seen = s:Stamp()
call timer_start(500, function('s:Check'), {'repeat': -1})
