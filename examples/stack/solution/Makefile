CFLAGS = -std=c11 -Wall -g

libstack.a: stack.o
	$(AR) rcs $@ $^

stack.o: stack.h
