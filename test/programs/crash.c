int main(void) { puts("printed before"); return *(volatile int *)0; }
