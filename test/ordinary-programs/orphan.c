static void exercise(void) {
  /* The parent does not wait, and the child prints after it has gone. */
  if (fork()) exit(0);
  usleep(100000);
}
