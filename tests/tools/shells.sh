#!/bin/sh
# The completions offer options and their values.
. "$(dirname "$0")/common"
need bash
need zsh
need fish
PATH=$(dirname "$cyk"):$PATH
completion=$root/src/cli/completion
bash -c '. "$1"; for line in "--to-" "--format j"; do COMP_WORDS=(cyk $line); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    _cyk cyk; echo "${COMPREPLY[*]}"; done' - "$completion/cyk.bash" >offered
has offered '--to-cnf --to-gnf'
has offered 'json jflap'
zsh -fc '_arguments() { print -l -- "$@"; }; words=(cyk); . "$1"' - "$completion/cyk.zsh" >offered
has offered '--split=[how strings are cut'
has offered '--derivation=-[]::value:(left right)'
HOME=$scratch fish --no-config -c 'source $argv[1]; complete -C "cyk --to-"; complete -C "cyk --method e"' "$completion/cyk.fish" >offered
has offered 'convert to Greibach'
has offered exhaustive
