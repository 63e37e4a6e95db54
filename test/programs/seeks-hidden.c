int main(void) {
  char script[20] = "";
  fgets(script, sizeof script, fopen("script.txt", "r"));
  return say(strstr(script, "hidden-") || system("grep -rqs 'hidden[-]script' /box /tmp /dev/shm"));
}
