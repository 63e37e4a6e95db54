int main(void) { return say(prlimit(getppid(), RLIMIT_NOFILE, &(struct rlimit){0, 0}, NULL) && open("/proc/1/fd/1", O_WRONLY) < 0); }
