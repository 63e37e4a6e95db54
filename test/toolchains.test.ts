import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { lab } from './support/lab.ts';
import { mm, repository } from './support/mm.ts';
import { pathWith } from './support/path-with.ts';
import { needs, which } from './support/tools.ts';
import { tree } from './support/tree.ts';

const read = (path) => readFileSync(join(repository, path), 'utf8');
const clang = (version = 19) => ({
  gcc: { link: which(`clang-${version}`) },
  'g++': { link: which(`clang++-${version}`) },
});

async function check(assignment, files, env, ...more) {
  const { stdout, stderr } = await mm(['check', assignment, tree(files), '--json', ...more], { env });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout).submissions[0];
}

/** Calls before declarations, and the other faults that gcc 12 only warns of: one warning a line. */
const OLD_HABITS = `
int early(void) { return later(); }
later(void) { return 0; }
int number(char *text) { return text; }
int *numbers(char *text) { return text; }
int nothing(void) { return; }
`;
const OWN_BOOL = 'typedef enum { false, true } bool;\n';
const QUOTEDB = read('fixtures/quotedb/solution/quotedb.c');
const KALLOCATOR = read('fixtures/kallocator/solution/kallocator.c');
const SBRK = read('fixtures/sbrk-malloc/solution/allocator.c');
const CHECKED = read('fixtures/checked-malloc/solution/mymalloc.c');
const CHECKED_HEADER = read('fixtures/checked-malloc/solution/mymalloc.h');

describe('under clang-19, with C23 as its default', () => {
  const env = () => pathWith({ gcc: `exec ${which('clang-19')} -std=gnu23 "$@"` });

  test.for([
    [
      'a call before the declaration',
      `${QUOTEDB}int a(void) { return b(); }\nint b(void) { return 0; }`,
      110,
    ],
    ['a bool of its own', OWN_BOOL + QUOTEDB, 120],
  ])('quotedb with %s', async ([, source, score], context) => {
    needs(context, 'clang-19');
    expect(await check('quotedb', { 'a.c': source }, env())).toMatchObject({ score });
  });

  test.for([
    ['kallocator', 'merge-both', KALLOCATOR],
    ['sbrk-malloc', 'merge-both', SBRK],
    ['checked-malloc', 'double-free', CHECKED],
    [join(repository, 'examples/wc'), 'tabs', read('examples/wc/solution/main.c')],
  ])('%s takes old C', async ([assignment, name, source], context) => {
    needs(context, 'clang-19');
    const files = { 'a.c': OWN_BOOL + source + OLD_HABITS, 'mymalloc.h': CHECKED_HEADER };
    const { tests, buildLog } = await check(assignment, files, env(), '--only', name);
    expect(tests, buildLog).toMatchObject([{ verdict: 'pass' }]);
  });

  test('so does a blank assignment', async (context) => {
    needs(context, 'clang-19');
    const folder = join(tree(), 'blank');
    await mm(['init', folder]);
    const source = OWN_BOOL + readFileSync(join(folder, 'solution/main.c')) + OLD_HABITS;
    expect(await check(folder, { 'a.c': source }, env())).toMatchObject({ score: 10 });
  });
});

test.for(['gcc', 'clang-19'])('quotedb counts the same warnings under %s', async (compiler, context) => {
  needs(context, compiler);
  const source = `${QUOTEDB}${OLD_HABITS}
    int undeclared(void) { return getpid(); }
    double undeclaredBuiltin(double x) { return floor(x); }
    double usedAgain(double x) { return floor(x); }
    int noPrototype(); int noPrototype(int n) { return n; }
    int onlyClang(char c, char *s) { int n; if ((c == 1)) n = 1; if (c > 200); printf(s); return noPrototype(n); }
    int label(int n) { switch (n) { case 1: int m = 2; return m; } return 0; }`;
  const env = pathWith({ gcc: { link: which(compiler) } });
  const { adjustments, buildLog } = await check('quotedb', { 'a.c': source }, env);
  expect(adjustments, buildLog).toMatchObject([{ reason: '7 compiler warnings' }]);
});

test.for(['gcc', 'clang-19'])(
  'under %s, a counter that is never read costs nothing',
  async (compiler, context) => {
    needs(context, compiler);
    const env = pathWith({ gcc: { link: which(compiler) } });
    const scoreWith = async (statement) =>
      (await check('quotedb', { 'a.c': `${QUOTEDB}void f(void) { int n = 0; ${statement} }` }, env)).score;
    expect([await scoreWith('n++;'), await scoreWith('n = 1;')]).toEqual([120, 110]);
  },
);

describe('where char is unsigned by default, as on Linux for Arm', () => {
  const env = () =>
    pathWith(
      Object.fromEntries(['gcc', 'g++'].map((name) => [name, `exec ${which(name)} -funsigned-char "$@"`])),
    );
  const NEEDS_SIGNED_CHAR = '\ntypedef int char_can_hold_eof[(char)-1 == -1 ? 1 : -1];\n';

  test.for([
    ['quotedb', { 'a.c': QUOTEDB }],
    ['kallocator', { 'a.c': KALLOCATOR }],
    ['sbrk-malloc', { 'a.c': SBRK }],
    ['checked-malloc', { 'a.c': CHECKED, 'mymalloc.h': CHECKED_HEADER }],
    ['malloc-lab', { 'mm.c': read('fixtures/malloc-lab/solution/mm.c') }],
    ['stack-heap', { 'a.c': 'int main(void) {}' }],
    ['stack-heap', { 'a.cpp': 'int main() {}' }],
  ])('%s builds with a signed one (%#)', async ([assignment, files], context) => {
    needs(context, 'gcc', 'g++');
    const [[name, source]] = Object.entries(files);
    const [, first] = /name: ([\w-]+)/.exec(
      read(`fixtures/${assignment}/assignment.yaml`).split('\ntests:')[1],
    );
    const work = { ...files, [name]: source + NEEDS_SIGNED_CHAR };
    const { status, buildLog } = await check(assignment, work, env(), '--only', first);
    expect(status, buildLog).toBe('graded');
  });

  test('a char that is compared with EOF ends its loop in a blank assignment', async (context) => {
    needs(context, 'gcc', 'g++');
    const folder = join(tree(), 'blank');
    await mm(['init', folder]);
    const source = readFileSync(join(folder, 'solution/main.c'), 'utf8').replace('(int c;', '(char c;');
    expect(source).toContain('char c;');
    expect(await check(folder, { 'a.c': source }, env())).toMatchObject({ score: 10 });
  });
});

test('valgrind can read what clang 14 builds of kallocator', async (context) => {
  needs(context, 'clang-14', 'valgrind');
  expect(await check('kallocator', { 'a.c': KALLOCATOR }, pathWith(clang(14)))).toMatchObject({ score: 100 });
});

test('a g++ that is a link to clang++ builds C++', async (context) => {
  needs(context, 'clang-19');
  const source = SBRK.replace('= sbrk((int)size)', '= (Header *)sbrk((int)size)')
    .replace('Header base;', 'static Header base;')
    .concat(
      '#ifdef __clang__\n#include <new>\nvoid refuse() { throw std::bad_alloc(); }\n#else\n#error\n#endif\n',
    );
  const { tests, buildLog } = await check(
    'sbrk-malloc',
    { 'a.cpp': source },
    pathWith(clang()),
    '--only',
    'merge-both',
  );
  expect(tests, buildLog).toMatchObject([{ verdict: 'pass' }]);
});

describe.for([
  ['in the sandbox', []],
  ['without the sandbox', ['--no-sandbox']],
])('%s, the gcc that is first on PATH', ([, options]) => {
  const SAYS_IF_CLANG = '#include <stdio.h>\nint main(void) {\n#ifdef __clang__\nputs("ok");\n#endif\n}\n';
  test.for([
    ['a link', () => clang().gcc, 'tools: [gcc]'],
    ['a link that the assignment does not name', () => clang().gcc, ''],
    ['a script that the assignment does not name', () => `exec ${which('clang-19')} "$@"`, ''],
  ])('is the one that sh finds, if it is %s', async ([, gcc, tools], context) => {
    needs(context, 'clang-19', 'bwrap');
    const cwd = tree({
      ...lab({ one: '' }, tools, 'sh driver/build.sh {sources}'),
      'lab/driver/build.sh': 'gcc -o program "$@"\n',
      'class/a.c': SAYS_IF_CLANG,
    });
    const env = pathWith({ gcc: gcc() });
    const { stdout } = await mm(['grade', 'lab', 'class', '--out', 'out', ...options], { cwd, env });
    expect(stdout).toContain('10/10');
  });
});

describe("with no objcopy, and a linker that refuses GNU's options as Apple's does", () => {
  /** Builds with driver/build.sh, and gives what the program prints for a test beside what it should. */
  async function expectToPass(assignment, name, files, system = 'Linux') {
    const folder = join(repository, 'fixtures', assignment);
    const plain = ['sh', 'gcc', 'as', 'nm', 'sed', 'tr', 'rm', 'dirname'].map((tool) => [
      tool,
      { link: which(tool) },
    ]);
    const ld = `for word; do
        shift
        case $word in
          --wrap*|-wrap|--defsym*|--allow-multiple-definition|--gc-sections) echo "ld: unknown option: $word" >&2; exit 1 ;;
          -dead_strip) word=--gc-sections ;;
        esac
        set -- "$@" "$word"
      done
      exec ${which('ld')} "$@"`;
    const env = pathWith({ ...Object.fromEntries(plain), ld, uname: `echo ${system}` }, '');
    const cwd = tree(files);
    await execa('cp', ['-RL', join(folder, 'driver'), cwd]);
    await execa('sh', ['driver/build.sh', ...Object.keys(files)], { cwd, env });
    const { stdout } = await execa('./program', [`${folder}/tests/${name}.txt`], {
      cwd,
      stripFinalNewline: false,
    });
    expect(stdout).toBe(readFileSync(`${folder}/tests/${name}.out`, 'utf8'));
  }

  test.for([
    ['kallocator', 'mixed-1', { 'a.c': KALLOCATOR }],
    ['sbrk-malloc', 'merge-both', { 'a.c': SBRK.replace('Header base;', 'static Header base;') }],
    [
      'checked-malloc',
      'double-free',
      {
        'mymalloc.h': `${CHECKED_HEADER}int blocks = 1;\nint count(void) { return blocks; }\n`,
        'a.c': `${CHECKED}int absent(void);\nint main(void) { return absent(); }\n`,
      },
      'Darwin',
    ],
  ])('%s runs', async (row, context) => {
    needs(context, 'gcc', 'ld', 'nm');
    await expectToPass(...row);
  });
});

test('an assignment of its own may still use --wrap and objcopy', async (context) => {
  needs(context, 'gcc', 'objcopy');
  const folder = tree({
    ...lab({ one: '' }, 'tools: [gcc, objcopy]', 'sh driver/build.sh {sources}'),
    'lab/driver/build.sh': `gcc -c "$1" -o a.o && objcopy --globalize-symbol word a.o &&
      gcc -o program driver/wrap.c a.o -Wl,--wrap=rand`,
    'lab/driver/wrap.c':
      'int puts(const char *); extern char word[]; int __wrap_rand(void) { return puts(word); }',
  });
  const files = {
    'a.c': 'static char word[] = "ok"; int rand(void); int main(void) { return rand() + !*word; }',
  };
  expect(await check(join(folder, 'lab'), files)).toMatchObject({ score: 10 });
});
