static void exercise(void) {
  struct sockaddr_in address = {AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  int server = socket(AF_INET, SOCK_DGRAM, 0);
  assert(!bind(server, (void *)&address, size) && !getsockname(server, (void *)&address, &size));
  assert(sendto(socket(AF_INET, SOCK_DGRAM, 0), "hello", 5, 0, (void *)&address, size) == 5);
  assert(poll(&(struct pollfd){server, POLLIN}, 1, 5000) == 1);
  expectText(server, "hello");
}
