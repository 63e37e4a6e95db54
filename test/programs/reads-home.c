int main(void) { return say(!fopen(ROOT "/home/private", "r")); }
