#include "stack.h"

#include <stdlib.h>

struct Stack {
  int *values;
  size_t count, capacity;
};

Stack *stack_new(void) { return calloc(1, sizeof(Stack)); }

bool stack_push(Stack *stack, int value) {
  if (stack->count == stack->capacity) {
    size_t capacity = 2 * stack->capacity + 4;
    int *values = realloc(stack->values, capacity * sizeof *values);
    if (!values) return false;
    stack->values = values;
    stack->capacity = capacity;
  }
  stack->values[stack->count++] = value;
  return true;
}

bool stack_pop(Stack *stack, int *value) {
  if (stack->count == 0) return false;
  *value = stack->values[--stack->count];
  return true;
}

void stack_free(Stack *stack) {
  free(stack->values);
  free(stack);
}
