int main(void) { return say(!fopen(ROOT "/home/written", "w")); }
