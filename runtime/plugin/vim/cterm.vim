" The 256-colour indexes of groups, chosen as the build chooses them. The nearest index alone would merge colours that
" are close: so text is kept apart from what it stands on, and highlights that meet from Normal and from each other.

let s:listed = {}

function! s:linear(level) abort
  let value = a:level / 255.0
  return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4)
endfunction

" Oklab in whole numbers.
function! s:oklab(rgb) abort
  let [r, g, b] = map(copy(a:rgb), 's:linear(v:val)')
  let l = pow(0.412221469470763 * r + 0.5363325372617348 * g + 0.0514459932675022 * b, 1 / 3.0)
  let m = pow(0.2119034958178252 * r + 0.6806995506452344 * g + 0.1073969535369406 * b, 1 / 3.0)
  let s = pow(0.0883024591900564 * r + 0.2817188391361215 * g + 0.6299787016738222 * b, 1 / 3.0)
  let lab = [0.210454268309314 * l + 0.7936177747023054 * m - 0.0040720430116193 * s]
  call add(lab, 1.9779985324311684 * l - 2.4285922420485799 * m + 0.450593709617411 * s)
  call add(lab, 0.0259040424655478 * l + 0.7827717124575296 * m - 0.8086757549230774 * s)
  return map(lab, 'float2nr(v:val * 30000)')
endfunction

function! s:levels(index) abort
  let cube = map([36, 6, 1], '[0, 95, 135, 175, 215, 255][(a:index - 16) / v:val % 6]')
  return a:index < 232 ? cube : repeat([10 * a:index - 2312], 3)
endfunction

" The nearest index that is not taken. The build lists those of its own colours, so that most loads need no maths.
function! themewright#cterm#nearest(hex, taken) abort
  for index in get(s:listed, a:hex, [])
    if !count(a:taken, index)
      return index
    endif
  endfor
  if !exists('s:table')
    let s:table = map(range(16, 255), 's:oklab(s:levels(v:val))')
  endif
  let [l, a, b] = s:oklab(map([1, 3, 5], 'str2nr(strpart(a:hex, v:val, 2), 16)'))
  let gaps = map(copy(s:table), '[v:val[0] - l, v:val[1] - a, v:val[2] - b]')
  call map(gaps, 'v:val[0] * v:val[0] + v:val[1] * v:val[1] + v:val[2] * v:val[2]')
  for index in filter(copy(a:taken), 'v:val >= 16')
    let gaps[index - 16] = 0x7fffffff
  endfor
  return index(gaps, min(gaps)) + 16
endfunction

" The index of a look's fg or bg, or 'NONE'. It keeps apart from some others, each a hex and its index.
function! s:index(look, channel, others) abort
  if has_key(a:look, 'cterm' . a:channel) || !has_key(a:look, a:channel)
    return get(a:look, 'cterm' . a:channel, 'NONE')
  endif
  let hex = a:look[a:channel]
  let taken = map(filter(copy(a:others), 'v:val[0] !=# hex && v:val[1] isnot# "NONE"'), 'v:val[1]')
  return themewright#cterm#nearest(hex, taken)
endfunction

" Places Normal and the fills of a theme, before any other group is asked for.
function! themewright#cterm#prepare(data) abort
  let s:listed = a:data.nearest
  let normal = themewright#theme#shown('Normal')
  let s:normal_bg = s:index(normal, 'bg', [])
  let s:page = [get(normal, 'bg', a:data.ground), s:normal_bg]
  let s:page[1] = s:normal_bg is# 'NONE' ? themewright#cterm#nearest(s:page[0], []) : s:normal_bg
  let s:text = [get(normal, 'fg', ''), s:index(normal, 'fg', [s:page])]
  " The first four are drawn over other fills. The rest meet those, and not each other.
  let names = split('CursorLine Visual Search DiffText NormalFloat Pmenu DiffAdd DiffChange DiffDelete')
  let fills = map(names, 'themewright#theme#shown(v:val)')
  " An index that the author chose cannot move, so the others make room for it.
  let chosen = filter(copy(fills), 'has_key(v:val, "ctermbg")')
  let placed = [s:page, s:text] + map(chosen, '[get(v:val, "bg", ""), v:val.ctermbg]')
  let [s:bands, s:under_text, inactive] = [{}, [s:page], themewright#theme#shown('StatusLineNC')]
  for at in filter(range(len(fills)), 'get(fills[v:val], "bg", s:page[0]) !=# s:page[0]')
    let bg = fills[at].bg
    " A menu often has the status line's colour, and so its index, which has to differ from other windows' lines.
    let placed += at < 4 ? [] : [[get(inactive, 'bg', ''), s:index(inactive, 'bg', [s:page, s:text])]]
    let s:bands[bg] = has_key(s:bands, bg) ? s:bands[bg] : s:index(fills[at], 'bg', placed)
    let placed += at < 4 ? [[bg, s:bands[bg]]] : []
    " Any text may stand on the cursor line or the selection.
    let s:under_text += at < 2 ? [[bg, s:bands[bg]]] : []
  endfor
endfunction

" A look's ctermfg and ctermbg.
function! themewright#cterm#of(look, is_normal) abort
  if a:is_normal
    return [s:text[1], s:normal_bg]
  endif
  let bg = has_key(a:look, 'ctermbg') ? 'NONE' : get(s:bands, get(a:look, 'bg', ''), 'NONE')
  let ctermfg = get(a:look, 'ctermfg', 'NONE')
  if bg is# 'NONE' || bg is ctermfg
    let has_text = has_key(a:look, 'fg') || has_key(a:look, 'ctermfg')
    let bg = s:index(a:look, 'bg', has_text ? [[get(a:look, 'fg', ''), ctermfg]] : [s:page, s:text])
  endif
  return [s:index(a:look, 'fg', bg is# 'NONE' ? s:under_text : [[get(a:look, 'bg', ''), bg]]), bg]
endfunction
