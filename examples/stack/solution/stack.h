#ifndef STACK_H
#define STACK_H

#include <stdbool.h>

typedef struct Stack Stack;

/* An empty stack, or NULL if there is no memory. */
Stack *stack_new(void);
/* False if there is no memory. */
bool stack_push(Stack *stack, int value);
/* Removes the newest value and stores it. False if the stack is empty. */
bool stack_pop(Stack *stack, int *value);
void stack_free(Stack *stack);

#endif
