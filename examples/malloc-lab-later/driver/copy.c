/* The C library picks these by the processor, and would take a different number of instructions on each machine. */
#include <stddef.h>
#include <stdint.h>

typedef struct __attribute__((packed, may_alias)) {
    uint64_t words[4];
} Piece;

void *memmove(void *to, const void *from, size_t size) {
    char *target = to;
    const char *source = from;
    if ((uintptr_t)to - (uintptr_t)from >= size) {
        for (; size >= sizeof(Piece); size -= sizeof(Piece), target += sizeof(Piece), source += sizeof(Piece)) {
            Piece piece = *(const Piece *)source;
            *(Piece *)target = piece;
        }
        while (size--) *target++ = *source++;
    } else {
        while (size >= sizeof(Piece)) {
            size -= sizeof(Piece);
            Piece piece = *(const Piece *)(source + size);
            *(Piece *)(target + size) = piece;
        }
        while (size--) target[size] = source[size];
    }
    return to;
}

void *memcpy(void *to, const void *from, size_t size) { return memmove(to, from, size); }

void *memset(void *to, int byte, size_t size) {
    uint64_t word = 0x0101010101010101u * (unsigned char)byte;
    char *target = to;
    for (; size >= sizeof(Piece); size -= sizeof(Piece), target += sizeof(Piece)) *(Piece *)target = (Piece){{word, word, word, word}};
    while (size--) *target++ = (char)byte;
    return to;
}
