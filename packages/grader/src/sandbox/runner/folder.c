/* The files of a job: receiving them, measuring them, and sending them back. */

#define MAX_FILES 10000

static void receiveFiles(void) {
  if (fchdir(root) || chdir("work")) die("cannot enter the work folder");
  for (uint32_t count = getNumber(); count; count--) {
    char *path = getText(), chunk[65536];
    for (char *slash = path; (slash = strchr(slash, '/')); *slash++ = '/') *slash = 0, makeFolder(path);
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0755);
    if (fd < 0 || (user && fchown(fd, user, user))) die("cannot create a file");
    size_t left = getNumber();
    if (left == REPEAT) {
      size_t start = getNumber(), size = getNumber();
      writeAll(fd, batch.bytes + start, size, "cannot write a file");
      left = 0;
    }
    for (size_t size; left; left -= size) {
      readAll(chunk, size = left < sizeof chunk ? left : sizeof chunk);
      writeAll(fd, chunk, size, "cannot write a file");
    }
    close(fd);
    free(path);
  }
}

/* nftw passes no context to its callback. */
static struct { uint64_t bytes, files, maxBytes; Buffer *reply; int onlyReports; } walk;

static int visit(const char *path, const struct stat *info, int kind, struct FTW *place) {
  (void)place;
  if (++walk.files > MAX_FILES) return 1;
  if (kind != FTW_F || !S_ISREG(info->st_mode)) return 0;
  if ((walk.bytes += info->st_size) > walk.maxBytes) return 1;
  if (walk.onlyReports && strncmp(path, "work/.mm-", strlen("work/.mm-"))) return 0;
  /* Another user's file can only be a hard link to something that the program may not read. */
  int fd = walk.reply && info->st_uid == (user ? user : getuid()) ? open(path, O_RDONLY | O_NOFOLLOW) : -1;
  if (fd < 0) return 0;
  Buffer content = {0};
  char chunk[65536];
  for (ssize_t size; (size = read(fd, chunk, sizeof chunk)) > 0;) append(&content, chunk, size);
  putBytes(walk.reply, path + strlen("work/"), strlen(path) - strlen("work/"));
  putBytes(walk.reply, content.bytes, content.size);
  free(content.bytes);
  close(fd);
  return 0;
}

/* True when the files under path pass the limit. With a reply, adds them to it. */
static int walkFiles(const char *path, uint64_t maxBytes, Buffer *reply) {
  walk.bytes = walk.files = 0, walk.maxBytes = maxBytes, walk.reply = reply;
  if (fchdir(root)) die("cannot enter the scratch folder");
  return nftw(path, visit, 16, FTW_PHYS) == 1;
}

static struct statvfs space(int folder) {
  struct statvfs info;
  if (fstatvfs(folder, &info)) die("cannot measure the scratch folder");
  return info;
}

static uint64_t diskUsed(void) {
  if (!sandboxed) return walkFiles(".", UINT64_MAX, NULL) ? UINT64_MAX : walk.bytes;
  uint64_t files = 0, bytes = 0;
  for (int i = 0; i < 2; i++) {
    struct statvfs info = space(i ? sharedMemory : top);
    files += info.f_files - info.f_ffree;
    bytes += (info.f_blocks - info.f_bfree) * info.f_frsize;
  }
  return files > MAX_FILES ? UINT64_MAX : bytes;
}

/* Outside the sandbox, a full disk would look like the program's failure. */
static void requireRoom(void) {
  if (sandboxed) return;
  struct statvfs info = space(root);
  errno = ENOSPC;
  if (info.f_blocks && (uint64_t)info.f_bavail * info.f_frsize < 16 << 20) die("the temporary folder is full");
}
