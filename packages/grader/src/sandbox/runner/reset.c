/* Giving each job empty folders. In a sandbox the whole root is ours: see file-system.ts. */

static const char *rootPath;
static int root;                            /* holds work, the current folder of a job, and home */
static int top, temporary = -1, sharedMemory, messageQueues; /* in a sandbox: /, /tmp, /dev/shm and /dev/mqueue */
static Buffer links;                        /* the path and the target of each link that the sandbox began with */

static int openFolder(const char *path) { return open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC); }

/* Walks without recursion or paths, so neither depth nor permissions stop it, and never follows a link.
 * It leaves mount points, which give EBUSY. No program is alive while it runs. */
static void removeEntries(int fd) {
  if (fchdir(fd)) die("cannot enter the scratch folder");
  for (long depth = 0; depth >= 0;) {
    DIR *folder = opendir(".");
    if (!folder) die("cannot list the scratch folder");
    struct dirent *entry;
    while ((entry = readdir(folder))) {
      const char *name = entry->d_name;
      if (!strcmp(name, ".") || !strcmp(name, "..") || !unlink(name) || errno == EBUSY) continue;
      if (!rmdir(name) || errno == EBUSY) continue;
      if ((errno != ENOTEMPTY && errno != EEXIST) || chmod(name, 0700) || chdir(name))
        die("cannot empty the scratch folder");
      break;
    }
    depth += entry ? 1 : -1;
    if (!entry && depth >= 0 && chdir("..")) die("cannot leave a scratch folder");
    closedir(folder);
  }
}

static void emptyFolder(int fd) {
  if (fchmod(fd, 0755)) die("cannot unlock the scratch folder");
  removeEntries(fd);
}

static void makeFolder(const char *path) {
  if (mkdir(path, 0755) ? errno != EEXIST : user && chown(path, user, user)) die("cannot make a folder");
}

static void rememberLinks(const char *folderPath) {
  DIR *folder = opendir(folderPath);
  if (!folder) die("cannot list a folder of the sandbox");
  for (struct dirent *entry; (entry = readdir(folder));) {
    char path[4096], target[4096] = {0};
    snprintf(path, sizeof path, "%s%s", folderPath, entry->d_name);
    if (readlink(path, target, sizeof target - 1) < 0) continue;
    append(&links, path, strlen(path) + 1);
    append(&links, target, strlen(target) + 1);
  }
  closedir(folder);
}

static void openFolders(void) {
  if ((root = openFolder(rootPath)) < 0) die("cannot open the scratch folder");
  if (!sandboxed) return;
  if ((top = openFolder("/")) < 0 || (sharedMemory = openFolder("/dev/shm")) < 0) die("cannot open the sandbox's folders");
#ifdef __linux__
  /* We are about to empty it, so be sure that it is not a real root. */
  struct statfs info;
  if (fstatfs(top, &info) || info.f_type != TMPFS_MAGIC) errno = EINVAL, die("the root is not a sandbox's");
#endif
  messageQueues = openFolder("/dev/mqueue"); /* a kernel may be built without them */
  rememberLinks("/"), rememberLinks("/tmp/"), rememberLinks("/dev/shm/");
}

/* Resetting the whole root costs as much as a small test, and few programs write outside their own folders. So the
 * kernel is asked to signal the first change to any other writable folder (dnotify, which unlike inotify takes no time
 * to close). Where it cannot, the root counts as changed after every job. */
static volatile sig_atomic_t rootHasChanged = 1;

static void onRootChange(int number) { (void)number, rootHasChanged = 1; }

static void watchRoot(void) {
#ifdef F_NOTIFY
  if (temporary >= 0) close(temporary);
  temporary = openFolder("/tmp");
  sigaction(SIGIO, &(struct sigaction){.sa_handler = onRootChange, .sa_flags = SA_RESTART}, NULL);
  rootHasChanged = 0;
  int folders[] = {top, temporary, sharedMemory, messageQueues};
  for (int i = 0; i < (messageQueues < 0 ? 3 : 4); i++)
    if (fcntl(folders[i], F_NOTIFY, DN_CREATE | DN_DELETE | DN_RENAME | DN_ATTRIB)) rootHasChanged = 1;
#endif
}

/* When the grader is not root, programs own the root folder. Its mode stops a stray write, as on any machine, but not
 * a program that changes the mode. So nothing there is trusted, and the links are made again too. */
static void resetSandbox(void) {
  emptyFolder(top), emptyFolder(sharedMemory);
  if (messageQueues >= 0) emptyFolder(messageQueues), fchmod(messageQueues, 01777);
  close(root);
  if (mkdir("/tmp", 0) || chmod("/tmp", 01777) || fchmod(sharedMemory, 01777) || mkdir(rootPath, 0755) ||
      (root = openFolder(rootPath)) < 0)
    die("cannot make the sandbox's folders");
  for (char *path = links.bytes, *target; path < links.bytes + links.size; path = target + strlen(target) + 1)
    if (symlink(target = path + strlen(path) + 1, path)) die("cannot make a link");
  if (fchmod(top, 0555) || fchdir(root)) die("cannot enter the scratch folder");
  watchRoot();
}

static void resetFolders(void) {
  if (!sandboxed) emptyFolder(root), makeFolder("tmp");
  else if (rootHasChanged) resetSandbox();
  else removeEntries(root);
  makeFolder("home");
  makeFolder("work");
}

static void removeRoot(void) {
  emptyFolder(root);
  rmdir(rootPath);
}
