/* Linked into a build that holds every candidate edit (see schemata.ts). The file .mm-repair says which edit is on, and
 * takes back how often each site ran. It is mapped and shared, so child processes count too. */
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static struct { uint32_t site, edit, stepLimit, steps, runs[]; } *record;

/* The number of the edit that is on, from 1. */
int mm_edit;

/* Whether this is the site whose edit is on. Many edits make a loop endless, so a run is stopped by its count of sites. */
int mm_is_edited(int site) {
  if (!record) return 0;
  record->runs[site]++;
  if (++record->steps > record->stepLimit) kill(0, SIGXCPU);
  return mm_edit && (uint32_t)site == record->site;
}

__attribute__((constructor(101))) static void start(void) {
  static char path[4096];
  /* A script may have changed folder by now, but the job's own always lies beside HOME. */
  const char *home = getenv("HOME");
  int file = home && strlen(home) < 4000 ? open(strcat(strcpy(path, home), "/../work/.mm-repair"), O_RDWR) : -1;
  void *mapped = mmap(0, lseek(file, 0, SEEK_END), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  close(file);
  if (mapped == MAP_FAILED) return;
  record = mapped;
  mm_edit = record->edit;
}
