int main(void) { return say(1); }
