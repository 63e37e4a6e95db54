int main(void) { return say(1) || say(1); }
