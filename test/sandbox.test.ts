import { chmodSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { lab, mmAsUser, resultsIn } from './support/lab.ts';
import { bin, mm } from './support/mm.ts';
import { needs, which } from './support/tools.ts';
import { tree } from './support/tree.ts';

const GRADE = ['grade', 'lab', 'class', '--out', 'out', '--no-explain'];
const HEADERS =
  'arpa/inet fcntl netdb pthread stdio stdlib string sys/mman sys/shm sys/stat sys/wait time unistd'
    .split(' ')
    .map((name) => `#include <${name}.h>\n`)
    .join('');

/** A class of C programs, from the body of each one's main. `work` is a function for a thread. */
const classOf = (bodies, work = '') =>
  Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [
      `class/${name}/main.c`,
      `#define _GNU_SOURCE\n${HEADERS}void *work(void *none) { ${work}; return none; }
       int main(int argc, char **argv) { ${body}; return 0; }`,
    ]),
  );

async function grade(files, run = (root) => mm(GRADE, { cwd: root })) {
  const root = tree(files);
  const { exitCode, stderr } = await run(root);
  expect(exitCode, stderr).toBe(0);
  return resultsIn(join(root, 'out'));
}

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
const verdicts = (results) => mapValues(results, ({ tests }) => tests[0].verdict);

test('a program is not waiting while one of its threads works', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const start = 'pthread_t thread; pthread_create(&thread, 0, work, 0)';
  const programs = classOf(
    { joins: `${start}; pthread_join(thread, 0)`, exits: `${start}; pthread_exit(0)` },
    'while (clock() < CLOCKS_PER_SEC * 0.6) {} puts("ok")',
  );
  const results = await grade({ ...lab({ one: '' }, 'limits: { wallSeconds: 0.4 }'), ...programs });
  expect(verdicts(results)).toEqual({ joins: 'pass', exits: 'pass' });
});

test('a cd that does nothing does not arrive at HOME', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const report = 'puts(strcmp(getcwd(0, 0), getenv("HOME")) ? "not at home" : "ok")';
  const programs = classOf({ stays: report, goes: `chdir(getenv("HOME")); ${report}` });
  expect(verdicts(await grade({ ...lab(), ...programs }))).toEqual({ stays: 'wrong-output', goes: 'pass' });
});

test('shared memory counts against the limits, and a child that is left behind cannot cause a timeout', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const programs = classOf({
    posix: `char name[] = "/a";
      for (; name[1] < 'q'; name[1]++) posix_fallocate(shm_open(name, O_RDWR | O_CREAT, 0600), 0, 1 << 20);
      puts("ok")`,
    'system-v': `for (int i = 0; i < 16; i++) shmdt(memset(shmat(shmget(IPC_PRIVATE, 4 << 20, 0600), 0, 0), 1, 4 << 20));
      puts("ok")`,
    'busy-child': 'if (!fork()) { while (clock() < 5 * CLOCKS_PER_SEC) {} puts("late"); } else puts("ok")',
    'sleeping-child': 'if (!fork()) sleep(5), puts("late"); else puts("ok")',
  });
  const limits = 'limits: { cpuSeconds: 0.5, wallSeconds: 0.5, memoryMiB: 32, diskMiB: 8 }';
  expect(verdicts(await grade({ ...lab({ one: '' }, limits), ...programs }))).toEqual({
    posix: 'output-limit',
    'system-v': 'memory-limit',
    'busy-child': 'pass',
    'sleeping-child': 'pass',
  });
});

test('/tmp is writable, and emptied, when the compiler is installed under it', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const body = 'if (tmpfile() && open("/tmp/left", O_CREAT | O_EXCL, 0600) >= 0) puts(FROM_KIT)';
  const files = {
    ...lab({ one: '', two: '' }),
    ...classOf({ a: body }),
    'kit/bin/gcc': `#!/bin/sh\nexec ${which('gcc')} -DFROM_KIT='"ok"' "$@"\n`,
  };
  const results = await grade(files, (root) => {
    if (!root.startsWith('/tmp/')) context.skip('needs the temporary folder to be /tmp');
    chmodSync(join(root, 'kit/bin/gcc'), 0o755);
    return mm(GRADE, { cwd: root, env: { PATH: `${root}/kit/bin:${process.env.PATH}` } });
  });
  expect(results.a.score).toBe(20);
});

test("what a program does to the sandbox's root is undone before the next test", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const body = `int isClean = access("/left", F_OK) && !system("true") && creat("/stray", 0600) < 0;
    int owns = !chmod("/", 0777) && !mkdir("/left", 0);
    unlink("/bin"), unlink("/lib64"), rename("/tmp", "/moved");
    if (isClean && owns && rename("/etc", "/gone") && creat("/etc/left", 0600) < 0) puts("ok")`;
  const files = { ...lab({ one: '', two: '' }), ...classOf({ a: body }) };
  expect((await grade(files, (root) => mmAsUser(root, GRADE))).a.score).toBe(20);
});

const told = (text) => [expect.stringContaining(`on one, the program ${text}. Tests run in a sandbox`)];
const refusals = ({ notes = [] }) =>
  notes.filter(({ kind }) => kind === 'sandbox-refused').map(({ text }) => text);

test('a failed test names what the sandbox refused, and nothing else', async (context) => {
  needs(context, 'gcc', 'bwrap', 'python3');
  const programs = classOf({
    writes: 'fopen("/var/output.txt", "w")',
    reads: 'fgetc(fopen("/home/sample/lab/data.txt", "r"))',
    call: 'memfd_create("x", 0)',
    family: `struct addrinfo *found, hints = {AI_ADDRCONFIG, AF_INET};
      if (!getaddrinfo("localhost", "80", &hints, &found)) puts("ok")`,
    passes: 'fopen("/var/output.txt", "w"); puts("ok")',
    'own-mistake': 'fopen("data.txt", "r"); fopen("/tmp/none/data.txt", "w")',
    'told-to': 'fopen(argv[2], "r")',
  });
  const results = await grade({
    ...programs,
    'class/python/main.py': 'open("/Users/sample/out.txt", "w")\n',
    'class/python-mistake/main.py': 'import json\nprint(1 / 0)\n',
    'lab/assignment.yaml':
      'name: lab\nlanguages: [c, python]\ntests: [{ name: one, points: 1, args: [/no/such/file] }]',
    'lab/tests/one.txt': '',
    'lab/tests/one.out': 'ok\n',
  });
  expect(mapValues(results, refusals)).toEqual({
    writes: told('tried to write /var/output.txt'),
    reads: told('tried to open /home/sample/lab/data.txt'),
    call: told('called memfd_create'),
    python: told('tried to open /Users/sample/out.txt'),
    family: told('called getaddrinfo with AI_ADDRCONFIG and one address family'),
    passes: [],
    'own-mistake': [],
    'told-to': [],
    'python-mistake': [],
  });
  expect(verdicts(results)).toMatchObject({ passes: 'pass', writes: 'wrong-output', reads: 'crash' });
});

test('a program that needs the network is told that the sandbox has none', async (context) => {
  needs(context, 'gcc', 'bwrap');
  // To the sandbox, this machine's own address and name are as far away as any other.
  const { address } =
    Object.values(networkInterfaces())
      .flat()
      .find(({ internal, family }) => !internal && family === 'IPv4') ?? {};
  if (!address || hostname() === 'localhost')
    context.skip('needs this machine to have an address and a name');
  const listener = createServer((socket) => socket.destroy()).listen(0, address);
  onTestFinished(() => listener.close());
  await new Promise((resolve) => listener.on('listening', resolve));
  const programs = classOf({
    address: `struct sockaddr_in to = {AF_INET, htons(${listener.address().port}), {inet_addr("${address}")}};
      if (!connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&to, sizeof to)) puts("ok")`,
    name: `if (gethostbyname("${hostname()}")) puts("ok")`,
  });
  expect(mapValues(await grade({ ...lab(), ...programs }), refusals)).toEqual({
    address: told(`tried to reach ${address}`),
    name: told(`tried to reach ${hostname()}`),
  });
});

const asEitherUser = test.for([
  ['this user', undefined],
  ['an unprivileged user', (root) => mmAsUser(root, GRADE)],
]);

asEitherUser('pages that children share with their parent count once, for %s', async ([, run], context) => {
  needs(context, 'gcc', 'bwrap', 'setpriv');
  const withChildren = (child) => `char *all = memset(malloc(12 << 20), 1, 12 << 20);
    for (int i = 0; i < 5; i++) if (!fork()) { ${child}; usleep(200000); return 0; }
    while (wait(0) > 0) {}
    puts("ok")`;
  const programs = classOf({ shares: withChildren(''), copies: withChildren('memset(all, 2, 12 << 20)') });
  const results = await grade({ ...lab({ one: '' }, 'limits: { memoryMiB: 32 }'), ...programs }, run);
  expect(verdicts(results)).toEqual({ shares: 'pass', copies: 'memory-limit' });
});

// The root is reset only after a change to it, so each test makes one kind of change, and looks for every kind.
asEitherUser('any one change outside the working folder is undone, for %s', async ([, run], context) => {
  needs(context, 'gcc', 'bwrap', 'setpriv');
  const changes = [
    'mkdir("/tmp/left", 0700)',
    'symlink("x", "/dev/shm/left")',
    'creat("/dev/mqueue/left", 0600)',
    'creat("../home/left", 0600)',
    'chmod("/", 0777)',
    'chmod("/tmp", 0700)',
    'chmod("/dev/shm", 0700)',
    'chmod("..", 0700)',
    '0',
  ];
  const main = `struct stat info;
    int isClean = 1, modes[] = {0555, 01777, 01777, 0755};
    char *folders[] = {"/", "/tmp", "/dev/shm", ".."}, *files[] = {"/tmp/left", "/dev/shm/left", "/dev/mqueue/left", "../home/left"};
    for (int i = 0; i < 4; i++) isClean &= lstat(files[i], &info) && !stat(folders[i], &info) && (info.st_mode & 07777) == modes[i];
    puts(isClean ? "ok" : "no");
    switch (getc(fopen(argv[1], "r")) - '0') { ${changes.map((change, index) => `case ${index}: (void)${change}; break;`).join(' ')} }`;
  const tests = Object.fromEntries(changes.map((_, index) => [`${index}-change`, '']));
  const { changer } = await grade({ ...lab(tests), ...classOf({ changer: main }) }, run);
  expect(changer.tests.map(({ verdict }) => verdict)).toEqual(changes.map(() => 'pass'));
});

test('root in a user namespace that has no other user can grade', async (context) => {
  needs(context, 'gcc', 'bwrap', 'unshare');
  const inNamespace = (cwd) =>
    execa('unshare', ['--map-root-user', '--net', process.execPath, bin, ...GRADE], { cwd, reject: false });
  const programs = classOf({ ordinary: 'puts(getuid() && access("/", W_OK) ? "ok" : "privileged")' });
  expect(verdicts(await grade({ ...lab(), ...programs }, inNamespace))).toEqual({ ordinary: 'pass' });
});
