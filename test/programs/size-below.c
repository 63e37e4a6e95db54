/* A right checked-malloc in which each block's header holds its own size and the size of the block below it. */
#include <stdio.h>
#include <string.h>

struct tag { int size, below, is_used, padding; };
static _Alignas(16) char heap[5000];
static char *const end = heap + 4992;

static struct tag *above(struct tag *tag) {
  char *next = (char *)(tag + 1) + tag->size;
  return next < end ? (struct tag *)next : NULL;
}

static void tell_above(struct tag *tag) {
  if (above(tag)) above(tag)->below = tag->size;
}

static void *refuse(const char *file, int line) {
  printf("refused at %s:%d\n", file, line);
  return NULL;
}

void *mymalloc(size_t bytes, const char *file, int line) {
  struct tag *tag = (struct tag *)heap;
  if (!tag->size) tag->size = (int)(end - heap - sizeof *tag);
  if (bytes > sizeof heap) return refuse(file, line);
  int size = bytes ? (int)(bytes + 7) / 8 * 8 : 8;
  while (tag && (tag->is_used || tag->size < size)) tag = above(tag);
  if (!tag) return refuse(file, line);
  int spare = tag->size - size - (int)sizeof *tag;
  if (spare >= 8) {
    tag->size = size;
    *above(tag) = (struct tag){spare, size, 0, 0};
    tell_above(above(tag)); /* after a split */
  }
  tag->is_used = 1;
  return tag + 1;
}

void *mycalloc(size_t bytes, const char *file, int line) {
  void *block = mymalloc(bytes, file, line);
  return block ? memset(block, 0, bytes) : NULL;
}

void myfree(void *block, const char *file, int line) {
  struct tag *tag = (struct tag *)heap;
  while (tag && tag + 1 != block) tag = above(tag);
  if (!tag || !tag->is_used) return (void)refuse(file, line);
  tag->is_used = 0;
  if (above(tag) && !above(tag)->is_used) {
    tag->size += (int)sizeof *tag + above(tag)->size;
    tell_above(tag); /* after a merge with the block above */
  }
  if ((char *)tag == heap) return;
  struct tag *lower = (struct tag *)((char *)tag - tag->below) - 1;
  if (lower->is_used) return;
  lower->size += (int)sizeof *tag + tag->size;
  tell_above(lower); /* after a merge with the block below */
}
