int main(void) { for (int i = 0; i < 2000; i++) fprintf(stderr, "%2000d\n", i); return say(1); }
