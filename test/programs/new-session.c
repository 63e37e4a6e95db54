/* The child outlives the program, and holds its stdout. */
int main(void) {
  prctl(PR_SET_NAME, MARK);
  if (!fork()) return setsid(), sleep(30);
  return usleep(30000), say(1);
}
