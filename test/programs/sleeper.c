int main(void) { sleep(30); return say(1); }
