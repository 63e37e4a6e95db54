static void exercise(void) {
  int pid;
  assert(fscanf(fopen("/proc/self/stat", "r"), "%d", &pid) == 1 && pid == getpid());
  assert(readlink("/proc/self/exe", text, sizeof text) > 0 && opendir("/proc/self/fd") && fopen("/proc/self/maps", "r"));
  assert(fgets(text, sizeof text, fopen("/proc/meminfo", "r")) && fgets(text, sizeof text, fopen("/proc/cpuinfo", "r")));
}
