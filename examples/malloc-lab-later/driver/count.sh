#!/bin/sh
# Prints the allocator's instructions a call, a line for each trace: sh driver/count.sh MOST TRACE…
# Counting stops past MOST, which is then printed. advice.txt gets the instructions by function.
set -e
driver=$(cd "$(dirname "$0")" && pwd)
# The driver's own instructions are left out by the file that they were compiled from. A source can claim any file name
# with #line, so the driver's get a random folder that was not known when the allocator was compiled.
secret=/driver-$(od -An -N12 -tx1 /dev/urandom | tr -d ' \n')/
gcc -O2 -fno-builtin @driver-options -w -c "$driver/copy.c" -o copy.o
gcc -O1 -fno-plt @driver-options -w -fdebug-prefix-map="$driver/=$secret" -Wl,-z,now -o count "$driver/count.c" copy.o mm.o -lm -pthread
exec "$driver/judge/judge" --count "$secret" "$@"
