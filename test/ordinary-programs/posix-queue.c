static void exercise(void) {
  struct mq_attr sizes = {.mq_maxmsg = 4, .mq_msgsize = 64};
  mqd_t queue = mq_open(uniqueName("/"), O_RDWR | O_CREAT | O_EXCL, 0600, &sizes);
  assert(!mq_send(queue, "hello", 5, 0) && mq_receive(queue, text, sizeof text, NULL) == 5);
  CLEAR_UP(mq_unlink(uniqueName("/")));
}
