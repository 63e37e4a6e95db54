#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "../stack.h"

static void starts_empty(void **state) {
  Stack *stack = stack_new();
  int value;
  assert_non_null(stack);
  assert_false(stack_pop(stack, &value));
  stack_free(stack);
}

static void pops_the_newest(void **state) {
  Stack *stack = stack_new();
  int value;
  assert_true(stack_push(stack, 7));
  assert_true(stack_push(stack, 9));
  assert_true(stack_pop(stack, &value));
  assert_int_equal(value, 9);
  stack_free(stack);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(starts_empty), cmocka_unit_test(pops_the_newest)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
