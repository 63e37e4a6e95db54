int main(void) {
  for (int i = 0; i < 200; i++)
    if (!fork()) break;
  prctl(PR_SET_NAME, MARK);
  sleep(20);
}
