#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "../stack.h"

static void grows(void **state) {
  Stack *stack = stack_new();
  for (int i = 0; i < 100000; i++) assert_true(stack_push(stack, i));
  for (int i = 100000, value; i-- > 0;) {
    assert_true(stack_pop(stack, &value));
    assert_int_equal(value, i);
  }
  stack_free(stack);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(grows)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
