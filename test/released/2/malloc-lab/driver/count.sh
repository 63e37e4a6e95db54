#!/bin/sh
# Prints the allocator's instructions an operation, a line for each trace: sh driver/count.sh MOST TRACE…
# Counting stops past MOST, which is then printed.
set -e
driver=$(dirname "$0")
most=$1
shift
gcc -O2 -fno-builtin $(cat driver-options) -w -c "$driver/copy.c" -o copy.o
gcc -O1 -fno-plt $(cat driver-options) -w -Wl,-z,now -o count "$driver/count.c" copy.o mm.o -lm

# The clock only says when to look. A trace that was stopped short of MOST is counted again, so load changes nothing.
for seconds in 0.4 1.6 6.4; do
    valgrind -q --tool=cachegrind --cache-sim=no --vgdb=no --cachegrind-out-file=counts.%p ./count $seconds "$@" >children
    awk -v most="$most" '
        function instructions(id,    file, line, parts, skips, total, whole) {
            file = "counts." id
            while ((getline line < file) > 0) {
                if (line ~ /^fn=/) skips = line ~ /^fn=(main|syscall|driver_.*)$/
                else if (line ~ /^summary:/) whole = 1
                else if (line ~ /^[0-9]/ && !skips && split(line, parts, " ")) total += parts[2]
            }
            if (!whole) exit 2
            return total
        }
        NR == 1 { before = instructions($1); next }
        {
            cost = $3 == "failed" ? most : (instructions($1) - before) / ($2 ? $2 : 1)
            if ($3 == "stopped" && cost < most) exit 1
            printf "%.1f\n", cost < most ? cost : most
        }' children >costs && exec cat costs
done
echo "the counts are incomplete" >&2
exit 1
