static void exercise(void) {
  struct stat info;
  assert(!mkdir("folder", 0755) && !close(creat("folder/a", 0640)) && !link("folder/a", "b") && !symlink("b", "c"));
  assert(!stat("c", &info) && info.st_nlink == 2 && (info.st_mode & 0777) == 0640 && info.st_uid == getuid());
  struct dirent **entries;
  assert(scandir("folder", &entries, NULL, alphasort) == 3);
}
