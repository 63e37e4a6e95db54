int main(void) {
  int clean = access("deep", F_OK) != 0;
  for (int i = 0; i < 1500; i++) mkdir("deep", 0700), chdir("deep");
  for (int i = 0; i < 1500; i++) chdir(".."), chmod("deep", 0);
  return say(clean);
}
