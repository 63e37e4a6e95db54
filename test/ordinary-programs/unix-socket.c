static void exercise(void) {
  struct sockaddr_un address = {AF_UNIX};
  strcpy(address.sun_path, uniqueName("/tmp/socket-"));
  int server = socket(AF_UNIX, SOCK_STREAM, 0), client = socket(AF_UNIX, SOCK_STREAM, 0);
  assert(!bind(server, (void *)&address, sizeof address) && !listen(server, 1));
  assert(!connect(client, (void *)&address, sizeof address) && write(client, "hello", 5) == 5);
  expectText(accept(server, NULL, NULL), "hello");
  CLEAR_UP(unlink(address.sun_path));
}
