static void exercise(void) {
  /* A fixed port, no SO_REUSEADDR, and the server closes first: the port stays taken after the program ends. */
  struct sockaddr_in address = {AF_INET, htons(8080), {htonl(INADDR_LOOPBACK)}};
  CLEAR_UP(address.sin_port = 0);
  socklen_t size = sizeof address;
  int server = socket(AF_INET, SOCK_STREAM, 0), client = socket(AF_INET, SOCK_STREAM, 0);
  assert(!bind(server, (void *)&address, size) && !listen(server, 1) && !getsockname(server, (void *)&address, &size));
  assert(!connect(client, (void *)&address, size));
  int accepted = accept(server, NULL, NULL);
  assert(write(accepted, "hello", 5) == 5 && !close(accepted));
  expectText(client, "hello");
}
