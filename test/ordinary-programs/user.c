static void exercise(void) {
  struct passwd *user = getpwuid(getuid());
  assert(user && getgrgid(getgid()) && getpwnam("root") && !access("/etc/passwd", R_OK));
  /* Outside, these depend on how the tests were started. */
  CLEAR_UP(return);
  assert(!strcmp(user->pw_name, getenv("USER")) && !strcmp(user->pw_dir, getenv("HOME")) && getenv("SHELL"));
  assert(access("/proc/self/loginuid", F_OK) || !strcmp(getlogin(), getenv("LOGNAME")));
}
