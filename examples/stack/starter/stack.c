#include "stack.h"

#include <stdlib.h>

Stack *stack_new(void) { return NULL; }

bool stack_push(Stack *stack, int value) { return false; }

bool stack_pop(Stack *stack, int *value) { return false; }

void stack_free(Stack *stack) {}
