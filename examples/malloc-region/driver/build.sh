#!/bin/sh
# Builds ./program: sh driver/build.sh [SETTING=VALUE…] [-IFOLDER…] SOURCE…
# The settings are those of assignment.yaml, such as alignment=16 or functions.malloc=my_malloc.
# CC may name another compiler for the allocator.
# With --judge it builds only the judge, which is the same for every submission.
set -e
driver=$(dirname "$0")
[ "$1" != --judge ] && [ -x "$driver/judge/judge" ] || gcc -std=gnu17 -O1 -Wall -o "$driver/judge/judge" "$driver/judge/judge.c"
[ "$1" != --judge ] || exit 0

. "$driver/settings.sh"

# The -f options accept what older compilers did, and keep the optimiser from breaking pointer casts.
compile() {
    ${CC:-gcc} -fsigned-char -O2 -Wall -fcommon -fgnu89-inline -fno-strict-aliasing -fno-stack-protector -U_FORTIFY_SOURCE \
        -DDRIVER -Dmain=submitted_main -include "$driver/old-warnings.h" $options $renamed "$@" -I"$driver/include"
}

# Prints what a function returns in the sources, as void, _Bool or int. mm.h declares it only once this is known.
result_of() {
    name=$1 usual=$2
    shift 2
    found=$(compile -E -P -w "$@" 2>/dev/null | tr '\n\r' '  ' |
        LC_ALL=C grep -aoE "[^[:alnum:]_](void|_Bool|bool|int)[[:space:]]+$name[[:space:]]*[(]" | tail -n 1)
    case $found in ?void*) echo void ;; ?_Bool* | ?bool*) echo _Bool ;; ?int*) echo int ;; *) echo "$usual" ;; esac
}
[ -z "$init" ] || init_type=$(result_of "$init" int "$@")
[ -z "$check" ] || check_type=$(result_of "$check" _Bool "$@")
options="$options ${init:+-DMM_INIT_TYPE=$init_type} ${check:+-DMM_CHECK_TYPE=$check_type}"
# The later version of the lab is told by its bool mm_init. Its headers declare some further functions.
[ "$init $init_type" != "mm_init _Bool" ] || options="$options -DMM_LATER_LAB"

compile -r -nostdlib "$@" -o mm.o

# count.sh compiles with these too.
names=$(printf '\\"%s\\",' "$init" "$malloc" "$free" "$realloc" "$calloc")
echo "$options -no-pie -DMM_NAMES=$names" >driver-options
echo "$alignment $heap ${init:--} $malloc $free ${realloc:--} ${calloc:--}" >judge-settings
gcc $bits_option @driver-options -Wall -o program "$driver/check.c" mm.o -lm -pthread
