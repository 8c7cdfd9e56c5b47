" Turns looks into :highlight commands that this Vim takes.

let s:few_colors = expand('<sfile>:p:h') . '/few_colors.vim'
let s:unheld = has('patch-9.2.0') ? '[@.]' : '[@.-]'
let s:styles = split('bold italic underline undercurl underdouble underdotted underdashed strikethrough reverse')
let s:styles += ['standout', 'nocombine']

function! s:has_few_colors() abort
  return !has('nvim') && &t_Co >= 8 && &t_Co < 256 && !has('gui_running')
endfunction

" Styles as a setting. Those that match a:plain become a plain underline.
function! s:words(styles, plain) abort
  let words = uniq(map(filter(copy(s:styles), 'count(a:styles, v:val)'), 'v:val =~# a:plain ? "underline" : v:val'))
  return empty(words) ? 'NONE' : join(words, ',')
endfunction

" Every key is written, since :highlight merges with whatever the group has.
function! s:settings(look, is_normal) abort
  let styles = keys(a:look)
  let unknown = has('patch-9.0.7') ? '^$' : '^underd'
  " Vim sends unrelated codes for a curly underline in common terminals, unless the author asked for one there.
  let cterm = has_key(a:look, 'cterm') ? s:words(a:look.cterm, unknown) : s:words(styles, '^under')
  let colors = map(['fg', 'bg', 'sp'], '"gui" . v:val . "=" . get(a:look, v:val, "NONE")')
  " With fewer colours, Vim takes a high ctermbg of Normal for a light one, and changes 'background' to suit.
  let [fg, bg] = themewright#cterm#of(a:look, a:is_normal)
  let [fg, bg] = a:is_normal && s:has_few_colors() && max([0 + fg, 0 + bg]) >= 16 ? ['NONE', 'NONE'] : [fg, bg]
  return printf('%s gui=%s ctermfg=%s ctermbg=%s cterm=%s', join(colors), s:words(styles, unknown), fg, bg, cterm)
endfunction

" Sets some of the theme's groups.
function! themewright#paint#groups(names) abort
  let [normal, known] = [themewright#theme#shown('Normal'), {}]
  for name in filter(copy(a:names), 'v:val !~# s:unheld')
    let look = themewright#theme#group(name)
    if look is v:null
      continue
    endif
    " :highlight takes any start of these words for the word itself.
    let written = match(['default', 'clear', 'link'], '\C^' . name) < 0 ? name : toupper(name)
    let is_default = get(look, 'default')
    let look = has_key(look, 'link_in_vim') && !has('nvim') ? {'link': look.link_in_vim} : look
    if has_key(look, 'link')
      " A link to a name that Vim cannot hold goes on to the next that it can, or takes the attributes.
      let link = look.link !~# s:unheld ? look.link : matchstr(themewright#theme#chain(name)[1:], '^[^' . s:unheld[1:] . '*$')
      if link !=# '' && name !=? 'Normal'
        execute (is_default ? 'highlight default link' : 'highlight! link') written link
        continue
      endif
      let look = themewright#theme#shown(name)
    endif
    let key = look is normal ? 'Normal' : string(look)
    if !has_key(known, key)
      let known[key] = s:settings(look, look is normal)
    endif
    if is_default || name ==? 'Normal' || known[key] =~# '=\%(NONE\)\@!'
      " A build clears this group first, for the blend that Neovim gives it. In Vim that drops its term= as well.
      if name ==? 'PmenuSel' && !is_default
        highlight clear PmenuSel
      endif
      execute 'highlight' (is_default ? 'default' : '') written known[key]
    else
      " A group without any setting would keep its link, or take a plugin's.
      execute 'highlight clear' written
      execute 'highlight! link' written 'NONE'
    endif
  endfor
endfunction

" Fits all groups to a terminal with 8 or 16 colours.
function! themewright#paint#finish() abort
  if s:has_few_colors()
    execute 'source' fnameescape(s:few_colors)
  endif
endfunction
