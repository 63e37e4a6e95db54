/*
 * The build puts this before each submitted file. gcc 12 only warns of these faults, while later versions and
 * clang refuse to go on. Options would not do: each compiler complains of a name that it does not know.
 */
#define MM_PRAGMA(text) _Pragma(#text)
/* clang 14 does not turn an error straight into a warning. */
#define MM_ONLY_WARN(option) MM_PRAGMA(GCC diagnostic ignored option) MM_PRAGMA(GCC diagnostic warning option)

#ifdef __clang__
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#endif

MM_ONLY_WARN("-Wreturn-type")

#ifndef __cplusplus
MM_ONLY_WARN("-Wimplicit-function-declaration")
MM_ONLY_WARN("-Wimplicit-int")
MM_ONLY_WARN("-Wint-conversion")
MM_ONLY_WARN("-Wincompatible-pointer-types")
#if __GNUC__ >= 14
MM_ONLY_WARN("-Wreturn-mismatch")
MM_ONLY_WARN("-Wdeclaration-missing-parameter-type")
#endif
#elif defined __clang__
MM_ONLY_WARN("-Wc++11-narrowing")
MM_ONLY_WARN("-Wregister")
#endif
