" Loads the colourscheme that request.json names, and writes the highlights from before and after to answer.json.
" It runs in Vim and in Neovim, in a folder of its own.

let s:folder = getcwd()
let s:request = json_decode(join(readfile('request.json')))
let s:answer = {}

" The listing is the one account of highlights that every version gives in full. It spells colours as they were
" written, so their values go beside it.
function! s:Highlights() abort
  let listing = execute('highlight')
  let colors = {}
  for line in split(listing, "\n")
    let name = matchstr(line, '^\S\+')
    if name !=# ''
      let colors[name] = map(['fg#', 'bg#', 'sp#'], 'synIDattr(hlID(name), v:val, "gui")')
    endif
  endfor
  return {'listing': listing, 'colors': colors}
endfunction

" A group is also listed as cleared if it was only mentioned. One that was cleared on purpose refuses a default link.
function! s:KeptClear(listing) abort
  let names = map(filter(split(a:listing, "\n"), 'v:val =~# ''^\S\+\s\+xxx cleared$'''), 'matchstr(v:val, ''^\S\+'')')
  for name in names
    silent! execute 'highlight default link' toupper(name) 'ThemewrightProbe'
  endfor
  return filter(names, 'synIDtrans(hlID(v:val)) != hlID("ThemewrightProbe")')
endfunction

" The groups that a command of the colourscheme set, be it to what they were. The editors credit their own defaults
" to the command that restored them, so the line has to be read.
function! s:SetByCommands() abort
  let [names, texts] = [[], {}]
  for entry in split(execute('verbose highlight'), '\n\ze\S')
    let place = matchlist(entry, 'Last set from \(.*\) line \(\d\+\)')
    let file = empty(place) ? '' : fnamemodify(place[1], ':p')
    if filereadable(file) && file !~# '[/\\]syncolor\.vim$'
      if !has_key(texts, file)
        let texts[file] = readfile(file)
      endif
      let line = get(texts[file], place[2] - 1, '')
      if line =~# '\v<link>|<(gui|cterm)\w*\=|^\s*exe' && line !~# '\v<(clear|reset|set|background)>'
        call add(names, matchstr(entry, '\S\+'))
      endif
    endif
  endfor
  return names
endfunction

function! s:TerminalColor(index) abort
  let value = get(g:, 'terminal_color_' . a:index, get(get(g:, 'terminal_ansi_colors', []), a:index, ''))
  highlight clear ThemewrightProbe
  silent! execute 'highlight ThemewrightProbe guifg=' . string(value)
  return synIDattr(hlID('ThemewrightProbe'), 'fg#', 'gui')
endfunction

" The files that the colourscheme is made of, for --watch.
function! s:Files() abort
  let files = map(split(execute('scriptnames'), "\n"), 'fnamemodify(matchstr(v:val, ''^[^:]*: \zs.*''), ":p")')
  for module in has('nvim-0.5') ? luaeval('vim.tbl_keys(package.loaded)') : []
    let path = 'lua/' . tr(module, '.', '/')
    let files += nvim_get_runtime_file(path . '.lua', 0) + nvim_get_runtime_file(path . '/init.lua', 0)
  endfor
  return files
endfunction

" Those of the colourscheme's own files that hold a pattern.
function! s:FilesWith(pattern) abort
  let runtime = fnamemodify($VIMRUNTIME, ':p')
  let files = uniq(sort(s:Files() + [get(s:request, 'file', '')]))
  call filter(files, {_, file -> stridx(file, runtime) != 0 || fnamemodify(file, ':h:t') ==# 'colors'})
  call filter(files, {_, file -> stridx(file, s:request.runtime) != 0 && fnamemodify(file, ':t') !=# 'read.vim'})
  return filter(files, {_, file -> filereadable(file) && match(readfile(file), a:pattern) >= 0})
endfunction

" Nor does a command get the credit for a link that its own script has just restored, so links are looked for in the text.
function! s:LinksSpeltOut(listing) abort
  let lines = []
  for file in s:FilesWith('link')
    let lines += filter(readfile(file), {_, line -> line =~? 'link' && line !~# '^\s*\%("\|--\)'})
  endfor
  let text = ' ' . substitute(join(lines), '[^[:alnum:]_@.]\+', ' ', 'g') . ' '
  let links = map(split(a:listing, "\n"), {_, line -> matchlist(line, '^\(\S\+\)\s\+xxx links to \(\S\+\)')})
  call filter(links, {_, link -> !empty(link) && stridx(text, ' ' . link[1] . ' ' . link[2] . ' ') >= 0})
  return map(links, 'v:val[1]')
endfunction

function! s:Read() abort
  let plugins = map(copy(s:request.rtp), 'escape(v:val, ",")')
  let own = has('nvim') ? &runtimepath : escape($VIMRUNTIME, ',')
  let &runtimepath = join(plugins + [own] + map(copy(plugins), 'v:val . "/after"'), ',')
  let &packpath = own
  silent! set t_Co=256
  silent! set termguicolors
  syntax on

  let s:answer.defaults = {}
  for side in ['light', 'dark']
    let &background = side
    highlight clear
    let s:answer.defaults[side] = s:Highlights()
  endfor
  let &background = s:request.background
  highlight clear

  if has('nvim-0.5')
    " Neovim keeps the place of what Lua sets only while it is verbose.
    set verbose=1
    call luaeval('dofile(_A)', s:request.runtime . '/watch-set-hl.lua')
  endif
  if has_key(s:request, 'gui')
    execute 'source' fnameescape(s:request.runtime . '/as-gui.vim')
    " A copy from an earlier run is gone, and this run's stands for it.
    call ThemewrightAnswerGui(map(s:request.gui, {_, file -> filereadable(file) ? file : s:request.file}))
  endif
  if has_key(s:request, 'file')
    execute 'source' fnameescape(s:request.file)
    execute 'silent doautocmd <nomodeline> ColorScheme' fnameescape(s:request.name)
  else
    let s:answer.known = getcompletion('', 'color')
    execute 'colorscheme' s:request.name
  endif

  set verbose=0
  let s:answer.background = &background
  let s:answer.loaded = s:Highlights()
  let s:answer.set = s:SetByCommands() + s:LinksSpeltOut(s:answer.loaded.listing)
  let s:answer.set += has('nvim-0.5') ? luaeval('vim.tbl_keys(ThemewrightSet)') : []
  let s:answer.keptClear = s:KeptClear(s:answer.loaded.listing)
  let s:answer.terminal = map(range(16), 's:TerminalColor(v:val)')
  execute 'source' fnameescape(s:request.runtime . '/read-status-lines.vim')
  let s:answer.statusLines = ThemewrightStatusLines([s:request.name, get(g:, 'colors_name', s:request.name)])
  let s:answer.files = s:Files()
endfunction

try
  silent! language messages C
  call s:Read()
catch
  let s:answer.error = v:exception
  let s:answer.throwpoint = v:throwpoint
endtry
silent! let s:answer.asksForGui = s:FilesWith('gui_running\|builtin_gui\|has\s*(\s*.gui.\s*)')
silent! let s:answer.asksForNeovim = s:FilesWith('has\s*(\s*.nvim')
call writefile([json_encode(s:answer)], s:folder . '/answer.json')
qall!
