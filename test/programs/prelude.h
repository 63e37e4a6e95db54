/* Put before each of these programs. The right output is "ok". Every program stops by itself. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <unistd.h>

__attribute__((constructor)) static void stopInTime(void) { alarm(40); }
static int say(int held) { return puts(held ? "ok" : "got through") < 0; }
