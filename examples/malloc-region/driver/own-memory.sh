#!/bin/sh
# Fails if mm.o takes memory from a source that the assignment does not allow. Where it does allow sbrk and mmap,
# build.sh has renamed them.
symbols=$(nm -P -t d mm.o) || exit
# In a Mach-O object, names start with an underscore and symbols have no size. A common symbol's value is its size, and
# the others are in the __DATA segment.
is_mach_o=0 data=0
case $(od -An -N4 -tx1 mm.o | tr -d ' ') in c[ef]faedfe)
    sizes=$(size mm.o 2>/dev/null || llvm-size mm.o) || exit
    is_mach_o=1 data=$(echo "$sizes" | awk 'NR == 2 { print $2 }')
    ;;
esac
echo "$symbols" | awk -v is_mach_o="$is_mach_o" -v bytes="$data" '
    is_mach_o { sub(/^_/, "", $1) }
    $2 == "U" && $1 ~ /^(malloc|calloc|realloc(array)?|free|(posix_)?memalign|aligned_alloc|p?valloc|strn?dup|s?brk|mmap(64)?|mremap|syscall|dlsym|__libc_.*alloc|__s?brk)$/ {
        print "it calls " $1; failed = 1
    }
    is_mach_o && $2 == "C" { bytes += $3 }
    !is_mach_o && $2 ~ /^[bBCdDgGsSvV]$/ { bytes += $4 }
    END {
        if (bytes > 1024) { print "its global and static variables take " bytes " bytes"; failed = 1 }
        exit failed
    }'
