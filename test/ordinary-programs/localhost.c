static void exercise(void) {
  struct addrinfo *found, hints = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_ADDRCONFIG};
  assert(!getaddrinfo("localhost", "8080", &hints, &found));
  assert(!strcmp(inet_ntoa(*(struct in_addr *)gethostbyname("localhost")->h_addr), "127.0.0.1"));
}
