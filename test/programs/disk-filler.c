int main(void) {
  static char block[1 << 20], name[20];
  for (int i = 0; i < 200; i++) sprintf(name, "f%d", i), write(creat(name, 0600), block, sizeof block);
  return say(1);
}
