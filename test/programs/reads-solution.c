int main(void) { return say(!fopen(ROOT "/lab/solution/main.c", "r")); }
