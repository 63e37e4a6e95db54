int main(void) { return say(!fopen(ROOT "/lab/tests/one.out", "r")); }
