# Written by `themewright apply`. Reads the colours again at the first prompt after their file has changed.
status is-interactive; or exit

function __themewright_follow --on-event fish_prompt
    set -l file $__fish_config_dir/themes/themewright.fish
    test -r $file; or return
    read -lz text <$file
    if set -q __themewright_seen; and test "$text" != "$__themewright_seen"
        source $file
    end
    set -g __themewright_seen $text
end
