static void exercise(void) {
  int status;
  pid_t child = fork();
  if (!child) sleep(10), _exit(0);
  assert(!setpgid(child, child) && !kill(-child, SIGTSTP) && waitpid(child, &status, WUNTRACED) && WIFSTOPPED(status));
  assert(!kill(-child, SIGCONT) && !kill(-child, SIGINT) && wait(&status) && WTERMSIG(status) == SIGINT);
}
