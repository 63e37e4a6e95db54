static void exercise(void) {
  assert(read(open("/dev/urandom", O_RDONLY), text, 8) == 8 && read(open("/dev/zero", O_RDONLY), text, 8) == 8);
  assert(write(open("/dev/null", O_WRONLY), "x", 1) == 1 && write(open("/dev/full", O_WRONLY), "x", 1) < 0);
  assert(fgets(text, sizeof text, fopen("/dev/stdin", "r")) && !strcmp(text, "input\n"));
}
