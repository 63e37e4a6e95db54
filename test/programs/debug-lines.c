int main(void) { for (int i = 0; i < 100000; i++) puts("debug"); return say(1); }
