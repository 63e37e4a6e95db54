formatVersion: 1
name: stack
title: A stack library

# The student's Makefile builds the library, and mm links the tests with it.
build: make
unitTests: { framework: cmocka, link: libstack.a }

# mm bless wrote these rows, each with 1 point.
tests:
  - { name: starts_empty, points: 2, case: tests/test_stack.c::starts_empty }
  - { name: pops_the_newest, points: 3, case: tests/test_stack.c::pops_the_newest }
  - { name: grows, points: 3, hidden: true, case: tests/test_growth.c::grows }

memoryChecks: { tests: [pops_the_newest], leaks: 1, errors: 1 }
