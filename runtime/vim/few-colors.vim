" The terminal has 8 or 16 colours. With 'termguicolors', the theme still shows as it is.
let s:is_dark = &background ==# 'dark'
let s:bright = &t_Co >= 16 ? 8 : 0
let s:is_true = exists('+termguicolors') && &termguicolors
let [s:ink, s:paper] = s:is_dark ? [7, 0] : [0, 7 + s:bright]

function! s:is_too_high(id, what) abort
  return str2nr(synIDattr(a:id, a:what, 'cterm')) >= 8 + s:bright
endfunction

" The nearest of the six basic hues, or 0 for a grey; and whether the colour stands out from the background.
function! s:basic(id, what) abort
  let hex = synIDattr(a:id, a:what, 'gui')
  let index = str2nr(synIDattr(a:id, a:what, 'cterm'))
  if hex =~# '^#\x\{6}$'
    let rgb = map([1, 3, 5], 'str2nr(strpart(hex, v:val, 2), 16)')
  elseif index < 16
    return [index % 8 % 7, 1]
  else
    let rgb = index >= 232 ? repeat([10 * index - 2312], 3) : map([36, 6, 1], '(index - 16) / v:val % 6 * 51')
  endif
  let sum = max(rgb) + min(rgb)
  " Orange counts as yellow, which leaves red to errors.
  let has_green = 2 * rgb[1] > sum || rgb[0] == max(rgb) && 3 * rgb[1] > sum + min(rgb)
  let hue = (2 * rgb[0] > sum) + 2 * has_green + 4 * (2 * rgb[2] > sum)
  return [max(rgb) - min(rgb) < 44 ? 0 : hue, s:is_dark ? max(rgb) > 140 : min(rgb) < 140]
endfunction

" Dark blue does not read on black, nor do yellow and cyan on white.
let s:inks = !s:is_dark ? [1, 2, 5, 4, 5, 4] : s:bright ? [9, 10, 11, 12, 13, 14] : [1, 2, 3, 6, 5, 6]
let s:grey = s:bright ? 8 : s:is_dark ? 6 : 4

" A tint has no nearest colour here, so these get colours that tell them apart, unless their own fit.
let s:fixed = {}
let s:fixed['Visual VisualNOS StatusLine StatusLineTerm TabLineSel'] = [s:paper, s:ink]
let s:fixed['PmenuSel PmenuKindSel PmenuExtraSel PmenuMatchSel PmenuThumb'] = [s:paper, s:ink]
let s:fixed['Pmenu PmenuKind PmenuExtra PmenuMatch PmenuSbar DiffText MatchParen QuickFixLine'] = [0, 6]
let s:fixed['StatusLineNC StatusLineTermNC TabLine TabLineFill DiffChange ColorColumn CursorColumn'] = [7, 4]
let s:fixed['Search WildMenu'] = [0, 3]
let s:fixed['IncSearch CurSearch'] = [7, 5]
let s:fixed['DiffAdd'] = [0, 2]
let s:fixed['DiffDelete'] = [7, 1]
let s:fixed['Comment Folded LineNr NonText SpecialKey'] = [s:grey, 'NONE']
let s:commands = []
for [s:names, s:pair] in items(s:fixed)
  for s:name in split(s:names)
    let s:id = synIDtrans(hlID(s:name))
    if s:is_too_high(s:id, 'fg') || s:is_too_high(s:id, 'bg')
      " The group may be a link, which this ends, so it takes along all that it shows.
      let s:line = 'hi ' . s:name
      for s:what in ['fg', 'bg', 'sp']
        let s:value = synIDattr(s:id, s:what, 'gui')
        let s:line .= ' gui' . s:what . '=' . (empty(s:value) ? 'NONE' : string(s:value))
      endfor
      for s:mode in ['gui', 'cterm']
        let s:styles = filter(['bold', 'italic', 'underline', 'undercurl', 'reverse'], 'synIDattr(s:id, v:val, s:mode)')
        " Many terminals show bold black as grey.
        call filter(s:styles, 'v:val !=# "bold" || s:mode ==# "gui" || s:is_true || s:pair[0]')
        let s:line .= ' ' . s:mode . '=' . join(['NONE'] + s:styles, ',')
      endfor
      let s:swap = count(s:styles, 'reverse')
      call add(s:commands, s:line . ' ctermfg=' . s:pair[s:swap] . ' ctermbg=' . s:pair[1 - s:swap])
    endif
  endfor
endfor
if s:is_too_high(synIDtrans(hlID('CursorLine')), 'bg') && !s:is_true
  call add(s:commands, 'hi CursorLine ctermfg=NONE ctermbg=NONE cterm=underline')
endif
" The Linux console shows an underline as cyan text, which comments already are.
if &term =~# '^linux' && !s:is_true && synIDtrans(hlID('SpellBad')) == hlID('SpellBad')
  call add(s:commands, 'hi SpellBad ctermfg=7 ctermbg=1')
endif
let s:id = hlID('Normal')
if empty(synIDattr(s:id, 'bg', 'cterm')) ? !empty(synIDattr(s:id, 'bg', 'gui')) : s:is_too_high(s:id, 'bg')
  call add(s:commands, 'hi Normal ctermfg=' . s:ink . ' ctermbg=' . s:paper)
endif
for s:line in s:commands
  execute s:line
endfor

" Every other group keeps its hue. A fill that is only a tint is dropped.
let s:id = 1
while !empty(synIDattr(s:id, 'name'))
  if synIDtrans(s:id) == s:id && (s:is_too_high(s:id, 'fg') || s:is_too_high(s:id, 'bg'))
    let [s:hue, s:is_loud] = empty(synIDattr(s:id, 'bg', 'cterm')) ? [0, 0] : s:basic(s:id, 'bg')
    if s:is_loud
      let s:pair = !s:hue ? [s:paper, s:ink] : [count([1, 4, 5], s:hue) ? 7 : 0, s:hue]
    else
      let s:hue = empty(synIDattr(s:id, 'fg', 'cterm')) ? -1 : s:basic(s:id, 'fg')[0]
      let s:pair = [s:hue < 0 ? 'NONE' : s:hue ? s:inks[s:hue - 1] : s:ink, 'NONE']
    endif
    execute 'hi' synIDattr(s:id, 'name') 'ctermfg=' . s:pair[0] 'ctermbg=' . s:pair[1]
  endif
  let s:id += 1
endwhile
