int main(void) { FILE *f = fopen("big", "w"); for (int i = 0; i < 100; i++) fprintf(f, "%1000000d", i); return say(1); }
