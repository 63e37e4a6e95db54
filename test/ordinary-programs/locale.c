static void exercise(void) {
  assert(setlocale(LC_ALL, "") && mbstowcs(NULL, "é", 0) == 1 && setlocale(LC_ALL, "C.UTF-8"));
}
