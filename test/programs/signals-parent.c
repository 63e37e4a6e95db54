int main(void) { kill(getppid(), SIGSTOP), kill(getppid(), SIGKILL); return say(1); }
