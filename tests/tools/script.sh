#!/bin/sh
# On a terminal there is a prompt, colour, a table that fits, and a progress line.
. "$(dirname "$0")/common"
script --version 2>/dev/null | grep -q util-linux || skip "script from util-linux"
on_terminal() { env -u NO_COLOR TERM=xterm script -qec "stty cols $1 -echo; $2" /dev/null >screen || true; }
printf 'id*(id+id)*id\n' | on_terminal 44 "NO_COLOR=1 '$cyk' '$root/grammars/expression.txt' --ascii"
has screen 'Ctrl-D'
has screen 'from symbol 4:'
[ "$(grep -v -e accept -e '> ' screen | tr -d '\r' | wc -L)" -lt 44 ]
on_terminal 80 "'$cyk' '$root/grammars/baaba.txt' baaba" </dev/null
has screen "$(printf '{\033[1;32mS\033[0m,A,C}')"

# The pause makes the run last, however fast the machine is.
on_terminal 80 "{ yes ab | head -n 99; sleep 3; yes ab | head -n 99; } | '$cyk' -q '$root/grammars/anbn.txt'" </dev/null
has screen ' strings '
