" Makes has('gui_running') true for a colourscheme. No setting does that in a headless editor, so a script that asks
" is run from a copy in which the answer stands.

let s:folder = getcwd()
let s:count = 0

function! s:SourceCopy(file) abort
  let s:count += 1
  " An autoload script has to keep the end of its path.
  let copy = s:folder . '/gui' . s:count . '/' . matchstr(tr(a:file, '\', '/'), '\v^(.*/\zsautoload/.*|.*/\zs.*)')
  let lines = readfile(a:file)
  call map(lines, {_, line -> substitute(line, '\v<has\s*\(\s*["'']gui(_running)?["'']\s*\)', '(1)', 'g')})
  call map(lines, {_, line -> substitute(line, '\v\&term\ze\s*[=!][=~][#?]?\s*["'']builtin_gui', '"builtin_gui"', 'g')})
  " The script still finds the files beside it.
  let Original = {found -> 'fnamemodify(' . string(a:file) . ', ' . string(found[1]) . ')'}
  call map(lines, {_, line -> substitute(line, '\v<expand\(["'']\<sfile\>([:a-z]*)["'']\)', Original, 'g')})
  call mkdir(fnamemodify(copy, ':h'), 'p')
  call writefile(lines, copy)
  execute 'source' fnameescape(copy)
endfunction

" Takes over the sourcing of these files. In a pattern, ? stands for a character that would need escaping.
function! ThemewrightAnswerGui(files) abort
  for file in a:files
    if file =~? '\.vim$'
      let pattern = substitute(tr(file, '\', '/'), '[][ ,*{}$%#~^|"''`]', '?', 'g')
      execute 'autocmd SourceCmd' pattern 'nested call s:SourceCopy(expand("<amatch>"))'
    endif
  endfor
  if has('nvim-0.5')
    lua local has = vim.fn.has; vim.fn.has = function(name) return name == "gui_running" and 1 or has(name) end
  endif
endfunction
