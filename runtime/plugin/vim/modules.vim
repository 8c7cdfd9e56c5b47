" Which modules are loaded, and when. Under 'auto', a plugin's module is loaded if the plugin is installed, and a
" language's when its syntax is first needed.

" Whether a group has no definition, or only one from a syntax file. Anything else is the user's own, and stays.
function! s:is_free(name) abort
  let listing = a:name !~# '[@.]' && hlexists(a:name) ? execute('verbose highlight ' . a:name) : ''
  return listing !~# '=\|links to' || listing =~# '[/\\]syntax[/\\]' && listing !~# '[/\\]after[/\\]'
endfunction

" Modules that a module's groups link into come with it.
function! s:load(modules, is_late) abort
  for module in a:modules
    if !has_key(s:loaded, module) && themewright#theme#is_on(module) isnot 0
      let s:loaded[module] = 1
      let names = module ==# '' ? [] : keys(themewright#theme#part(module))
      call themewright#paint#groups(a:is_late ? filter(names, 's:is_free(v:val)') : names)
      call s:load(get(s:plugin.needs, module, []), a:is_late)
    endif
  endfor
endfunction

function! s:load_plugin(path, is_late) abort
  " Packagers write the dots of a name as hyphens.
  let name = tr(tolower(substitute(a:path, '^.*[/\\]\ze.\|\%(\.git\)\=[/\\]\=$', '', 'g')), '._', '--')
  call s:load(get(s:plugin, '/' . name, []), a:is_late)
  for [pattern, modules] in items(s:plugin.patterns)
    call s:load(name =~# substitute(pattern, '%', '', 'g') ? modules : [], a:is_late)
  endfor
endfunction

function! s:load_plugins(is_late) abort
  let paths = split(&runtimepath, ',') + globpath(&packpath, 'pack/*/*/*', 1, 1) + keys(get(g:, 'plugs', {}))
  for path in paths + map(values(get(g:, 'plugs', {})), 'get(v:val, "uri", "")')
    call s:load_plugin(path, a:is_late)
  endfor
endfunction

" A file type may be several, with dots between.
function! s:load_language(filetype, is_late) abort
  for name in [a:filetype] + split(a:filetype, '\.')
    call s:load(get(s:plugin.filetypes, name, []), a:is_late)
  endfor
endfunction

" Loads the languages whose syntax files have been read.
function! s:load_sourced(is_late) abort
  for script in s:is_auto ? filter(split(execute('scriptnames'), "\n"), 'v:val =~# "syntax"') : []
    call s:load_language(matchstr(script, '[/\\]syntax[/\\]\zs[^/\\.]*'), a:is_late)
  endfor
endfunction

" A syntax file that includes another fires no event for it. So this looks afterwards, from the last autocommand.
function! s:watch_syntax() abort
  execute 'autocmd! colors_' . s:plugin.prefix "Syntax * call s:on('syntax', expand('<amatch>'))"
endfunction

function! s:on(event, match) abort
  " :colorscheme inside another autocommand fires no event, so another colourscheme may have come unseen.
  if !has_key(s:plugin.names, get(g:, 'colors_name', ''))
    return
  endif
  let count_before = len(s:loaded)
  if a:event ==# 'type' || a:event ==# 'paths'
    call s:watch_syntax()
  endif
  if a:event ==# 'type' || a:event ==# 'syntax'
    call s:load_language(a:match, 1)
    call s:load_sourced(1)
  elseif a:event ==# 'file'
    call s:load_language(matchstr(a:match, '[/\\]syntax[/\\]\zs[^/\\.]*'), 1)
    call s:load_plugin(matchstr(a:match, '^.*\ze[/\\]plugin[/\\]'), 1)
  else
    call s:load_plugins(1)
  endif
  if len(s:loaded) > count_before
    call themewright#paint#finish()
  endif
endfunction

function! themewright#modules#load(plugin, settings) abort
  let [s:plugin, s:loaded, s:is_auto] = [a:plugin, {}, a:settings.module_default is# 'auto']
  for module in [''] + a:plugin.modules
    let waits = themewright#theme#is_on(module) is# 'auto' && !count(a:plugin.always, module)
    call s:load(waits || has_key(a:plugin.languages, module) && a:settings.load_on_filetype ? [] : [module], 0)
  endfor
  let group = 'colors_' . a:plugin.prefix
  if s:is_auto || a:settings.load_on_filetype
    for buffer in getbufinfo({'bufloaded': 1})
      call s:load_language(getbufvar(buffer.bufnr, '&filetype'), 0)
    endfor
    execute 'autocmd' group "FileType * call s:on('type', expand('<amatch>'))"
    call s:watch_syntax()
  endif
  if s:is_auto
    call s:load_plugins(0)
    call s:load_sourced(0)
    execute 'autocmd' group "SourcePre */syntax/*,*/plugin/* call s:on('file', expand('<amatch>'))"
    execute 'autocmd' group "VimEnter * call s:on('paths', '')"
    execute 'autocmd' group "OptionSet runtimepath call s:on('paths', '')"
  endif
endfunction
