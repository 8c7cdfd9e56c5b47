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
  let s:answer.keptClear = s:KeptClear(s:answer.loaded.listing)
  let s:answer.terminal = map(range(16), 's:TerminalColor(v:val)')
  let s:answer.files = s:Files()
endfunction

try
  silent! language messages C
  call s:Read()
catch
  let s:answer.error = v:exception
  let s:answer.throwpoint = v:throwpoint
endtry
call writefile([json_encode(s:answer)], s:folder . '/answer.json')
qall!
