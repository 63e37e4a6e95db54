# For build.sh: takes the settings off the front of its arguments, and sets
#   options   for the allocator and the driver alike, with a macro for each setting
#   renamed   for the allocator alone
# mm has already checked the values.
heap=mem_sbrk alignment=8 bits=64 init= malloc= free= realloc= calloc= check=
while :; do
    case $1 in
    -m32) bits=32 ;;
    heap=* | alignment=* | bits=* | functions.*=*)
        setting=${1#functions.}
        eval "${setting%%=*}=\${setting#*=}"
        ;;
    *) break ;;
    esac
    shift
done
[ -n "$malloc" ] || init=mm_init malloc=mm_malloc free=mm_free realloc=mm_realloc

bits_option= renamed= is_region=0 is_system=0
[ "$bits" = 64 ] || bits_option=-m32
[ "$heap" != region ] || is_region=1
if [ "$heap" = system ]; then
    is_system=1
    for name in sbrk brk mmap munmap mremap; do renamed="$renamed -D$name=logged_$name"; done
fi

# An allocator that defines malloc itself would also serve the driver and the C library, and be judged on their calls.
prefix=
if [ "$malloc" = malloc ]; then
    prefix=your_
    for name in malloc free realloc calloc reallocarray memalign posix_memalign aligned_alloc valloc malloc_usable_size; do
        renamed="$renamed -D$name=$prefix$name"
    done
fi
symbol_of() { case $1 in malloc | free | realloc | calloc) echo "$prefix$1" ;; *) echo "$1" ;; esac }

# Where no alignment is required, the starter and the solution still keep their own headers aligned.
# valgrind 3.19 cannot read the DWARF 5 that clang writes by default.
options="$bits_option -std=gnu17 -g -gdwarf-4 -fno-pie -DMM_ALIGNMENT=$((alignment < 8 ? 8 : alignment)) -DMM_REQUIRED_ALIGNMENT=$alignment -DMM_HEAP_REGION=$is_region -DMM_HEAP_SYSTEM=$is_system
    -DMM_MALLOC=$(symbol_of "$malloc") -DMM_FREE=$(symbol_of "$free") ${init:+-DMM_INIT=$init} ${check:+-DMM_CHECK=$check}
    ${realloc:+-DMM_REALLOC=$(symbol_of "$realloc")} ${calloc:+-DMM_CALLOC=$(symbol_of "$calloc")}"
[ "$is_region $init $malloc $free $realloc $calloc$check" = "0 mm_init mm_malloc mm_free mm_realloc " ] || options="$options -DMM_NEEDS_ADAPTER"
