int main(void) { return say(!fopen(ROOT "/class/right/main.c", "r")); }
