int main(void) { if (fork()) pause(); alarm(40); for (;;) {} }
