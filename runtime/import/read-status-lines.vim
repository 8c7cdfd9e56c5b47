" Reads the lualine and lightline themes that come with the colourscheme in use. Neither plugin has to be installed.

let s:folder = expand('<sfile>:p:h')

" The first of these names that has a file on the runtime path.
function! s:Find(names, path) abort
  for name in a:names
    let files = globpath(&runtimepath, printf(a:path, name), 1, 1)
    if !empty(files)
      return [name, files[0]]
    endif
  endfor
  return ['', '']
endfunction

function! s:Lualine(names) abort
  let [name, file] = s:Find(a:names, 'lua/lualine/themes/%s.lua')
  return file ==# '' || !has('nvim-0.5') ? {} : {'theme': luaeval('dofile(_A)', file), 'file': file}
endfunction

function! s:Lightline(names) abort
  let identifiers = map(copy(a:names), {_, name -> substitute(name, '\W', '_', 'g')})
  let [name, file] = s:Find(identifiers, 'autoload/lightline/colorscheme/%s.vim')
  if file ==# ''
    return {}
  endif
  let &runtimepath .= ',' . escape(s:folder . '/lightline', ',')
  execute 'source' fnameescape(file)
  return {'theme': g:lightline#colorscheme#{name}#palette, 'file': file}
endfunction

function! s:Attempt(Read, names) abort
  try
    " What JSON cannot hold fails here, and not with the whole answer.
    return json_decode(json_encode(a:Read(a:names)))
  catch
    return {'error': v:exception}
  endtry
endfunction

function! ThemewrightStatusLines(names) abort
  return {'lualine': s:Attempt(function('s:Lualine'), a:names), 'lightline': s:Attempt(function('s:Lightline'), a:names)}
endfunction
