static void exercise(void) {
  int ends[2];
  assert(!pipe(ends));
  if (!fork()) dup2(ends[1], 1), execlp("echo", "echo", "hello", NULL);
  expectText(ends[0], "hello\n");
  expectChildExit(0);
  assert(fgets(text, sizeof text, popen("printf 'b\\na\\n' | sort", "r")) && !strcmp(text, "a\n"));
}
