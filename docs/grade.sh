#!/bin/sh
# Compares each grammar in a folder with a reference, and prints one line a file: its name, a tab,
# pass, fail or unreadable, a tab, and the reason. Notes and warnings go to standard error.
# Usage: grade.sh REFERENCE FOLDER [CYK_OPTION]...
set -u
if [ $# -lt 2 ] || [ ! -d "$2" ]; then
    echo "Usage: grade.sh REFERENCE FOLDER [CYK_OPTION]..." >&2
    exit 2
fi
reference=$1 folder=$2
shift 2
cyk -q --compare "$reference" "$@" -- "$reference" || exit 2

for submission in "$folder"/*; do
    [ -f "$submission" ] || continue
    finding=$(cyk --compare "$reference" --max-memory 1G "$@" -- "$submission")
    case $? in
    0) grade=pass ;;
    1) grade=fail ;;
    *) grade=unreadable finding="see the error" ;;
    esac
    printf '%s\t%s\t%s\n' "${submission##*/}" $grade "$(printf '%s\n' "$finding" | head -n 1)"
done
