int main(void) { for (;;) puts("ok"); }
