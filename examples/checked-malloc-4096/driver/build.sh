#!/bin/sh
# Links a library with the driver, as ./program:  sh driver/build.sh HEADER SOURCE...
flags="-std=gnu17 -fsigned-char -Wall -g -gdwarf-4 -fcommon -ffunction-sections -Dmain=mm_unused_main -include driver/old-warnings.h"

# mm compiles the driver once for a whole class, with --driver.
[ "$1" != --driver ] || exec gcc $flags -c driver/driver.c -o driver/driver.o
driver=driver/driver.o
[ -f $driver ] || driver=driver/driver.c

case $1 in
  /*) header=$1 ;;
  *) header=$PWD/$1 ;;
esac
shift

compile() { gcc $flags "-DMM_HEADER=\"$header\"" "$@"; }

# A header may define globals and functions, which both the library and calls.c then hold.
# The library's own main is never called, so what it needs may be missing.
build() {
  case $(uname) in
    Darwin) weak_calls "$@" && compile -o program mm-calls.o $driver "$@" -Wl,-dead_strip -lm -ldl ;;
    *) compile -o program driver/calls.c $driver "$@" -Wl,--allow-multiple-definition,--gc-sections -lm -ldl ;;
  esac
}

# Apple's linker takes a second definition only if it is weak. So this compiles calls.c with all of its own weak.
weak_calls() {
  for word; do
    shift
    case $word in -[ID]*) set -- "$@" "$word" ;; esac
  done
  compile "$@" -c driver/calls.c -o mm-calls.o || return
  nm -P -g mm-calls.o | sed -nE 's/^_?([^ ]+) [BDRST] .*/#pragma weak \1/p' >mm-weak.h
  compile "$@" -w -include mm-weak.h -c driver/calls.c -o mm-calls.o
}

# A calloc that does not compile or link costs only the tests of calloc.
build "$@" || build -DMM_NO_CALLOC "$@" 2>/dev/null
