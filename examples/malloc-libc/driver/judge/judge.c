/* The judge holds no submitted code. It starts the allocator's process, and decides from that process's log alone.
 *
 *   judge PROGRAM TRACE                prints "ok" or the first rule that was broken, and writes measures.txt
 *   judge --probe PROGRAM FOLDER       prints the common mistakes that the traces in FOLDER show
 *   judge --count SECRET MOST TRACE…   for count.sh
 */
#define _GNU_SOURCE
#include "../trace.h"

#include "../log.h"

#include "../ledger.h"

#include "process.h"
#include "run.h"

#include "waste.h"

#include "usage.h"

#include "cachegrind.h"

#include "counts.h"
#include "probes.h"

static int judge(char *program, char *path) {
    struct run run = open_run(path);
    int status = run_program(&run, program, 0);
    if (WIFSIGNALED(status)) die_of(WTERMSIG(status));
    if (!replay_log(&run)) return puts(run.ledger.fault), 1;
    write_measures(&run);
    return puts("ok"), 0;
}

int main(int count, char **words) {
    read_settings();
    guard_this_process();
    if (count == 3) return judge(words[1], words[2]);
    if (count == 4 && !strcmp(words[1], "--probe")) return probe(words[2], words[3]), 0;
    if (count > 4 && !strcmp(words[1], "--count")) return count_traces(words[2], atof(words[3]), words + 4, count - 4), 0;
    give_up("usage: judge PROGRAM TRACE");
}
