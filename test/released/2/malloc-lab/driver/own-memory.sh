#!/bin/sh
# Fails if mm.o takes memory from anywhere but mem_sbrk.
symbols=$(nm -P -t d mm.o) || exit
echo "$symbols" | awk '
    $2 == "U" && $1 ~ /^(malloc|calloc|realloc(array)?|free|(posix_)?memalign|aligned_alloc|p?valloc|strn?dup|s?brk|mmap(64)?|mremap|syscall|dlsym|__libc_.*alloc|__s?brk)$/ {
        print "it calls " $1; failed = 1
    }
    $2 ~ /^[bBCdDgGsSvV]$/ { bytes += $4 }
    END {
        if (bytes > 1024) { print "its global and static variables take " bytes " bytes"; failed = 1 }
        exit failed
    }'
