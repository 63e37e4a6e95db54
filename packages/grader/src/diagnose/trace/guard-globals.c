/* Goes last into a program that is built with AddressSanitizer, which guards only a few bytes after a global, and none
 * after a common one. These guards lie past all the others, and catch an access far beyond the end of an array. */
#include <stddef.h>

void __asan_poison_memory_region(void const volatile *start, size_t size);

static _Alignas(8) char afterInitialised[1 << 16] = {1};
__attribute__((common, visibility("hidden"))) _Alignas(8) char mm_after_zeroed[1 << 20];

__attribute__((constructor)) static void guard(void) {
  __asan_poison_memory_region(afterInitialised, sizeof afterInitialised);
  __asan_poison_memory_region(mm_after_zeroed, sizeof mm_after_zeroed);
}
