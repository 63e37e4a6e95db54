/* The workload of churn.js on the C library's malloc. Prints CPU nanoseconds for one free and one malloc. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static uint32_t state = 1;

static uint32_t below(uint32_t bound) {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return (state >> 2) % bound;
}

static void churn(void **blocks, long live, long rounds) {
  while (rounds-- > 0) {
    uint32_t victim = below(live);
    free(blocks[victim]);
    blocks[victim] = malloc(8 + below(505));
    if (!blocks[victim]) exit(1);
  }
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  long live = atol(argv[1]), ageing = atol(argv[2]), rounds = atol(argv[3]);
  void **blocks = malloc(live * sizeof *blocks);
  for (long i = 0; i < live; i++) blocks[i] = malloc(8 + below(505));
  churn(blocks, live, ageing);
  clock_t start = clock();
  churn(blocks, live, rounds);
  printf("%f\n", (double)(clock() - start) / CLOCKS_PER_SEC * 1e9 / rounds);
}
