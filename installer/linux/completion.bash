# shellcheck shell=bash
# Completion for the three programs. The words come from the program's own --help, so they are never out of date.
_fieldbench() {
    local program=$1 current=$2 previous=$3 help words=
    help=$(LC_ALL=C.UTF-8 LANGUAGE=en "$program" --help 2>/dev/null)
    case $previous in
    --port) words=$(compgen -G '/dev/tty[UA][SC][BM]*'; compgen -G '/dev/serial/by-id/*') ;;
    --instrument | --parity | --stop-bits | --data-bits | --dtr | --rts | --language) words=$(sed -n "s/^  $previous <[A-Z]*> *//p" <<<"$help" | tr -d ,) ;;
    log | profile) words=$(sed -n "s/^  $previous \([a-z|]*\) .*/\1/p" <<<"$help" | tr '|' ' ') ;;
    *)
        if [[ $current == -* ]]; then
            if [[ $program == *-cli && ${COMP_WORDS[1]} != -* ]]; then
                help=$(LC_ALL=C.UTF-8 LANGUAGE=en "$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
            fi
            words=$(grep -oE -- '^  (-., )?--[a-z-]+' <<<"$help" | grep -oE -- '--.*')
        elif ((COMP_CWORD == 1)); then
            words=$(sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p' <<<"$help")
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _fieldbench fieldbench fieldbench-cli fieldbench-sim
