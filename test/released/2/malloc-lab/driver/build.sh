#!/bin/sh
# Builds ./program: sh driver/build.sh [-m32] [-IFOLDER…] mm.c
set -e
driver=$(dirname "$0")
case $1 in -m32) bits=$1 ;; *) bits= ;; esac
# count.sh links with these too. valgrind 3.19 cannot read the DWARF 5 that clang writes by default.
echo "$bits -std=gnu17 -g -gdwarf-4 -fno-pie -no-pie" >driver-options
# The -f options accept what older compilers did, and keep the optimiser from breaking pointer casts.
gcc -std=gnu17 -O2 -Wall -g -gdwarf-4 -fno-pie -fcommon -fgnu89-inline -fno-strict-aliasing -fno-stack-protector \
    -U_FORTIFY_SOURCE -Dmain=submitted_main -include "$driver/old-warnings.h" "$@" -I"$driver/include" -c -o mm.o
gcc $(cat driver-options) -Wall -o program "$driver/check.c" mm.o -lm
