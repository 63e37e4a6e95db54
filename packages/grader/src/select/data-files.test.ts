import { expect, test } from 'vitest';
import { needs } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { checkWork, loadAssignment } from '../index.ts';
import { namesWrittenBy } from './written-files.ts';

async function grade(context, assignment, files, options = {}) {
  needs(context, 'bwrap', 'gcc', 'python3');
  const loaded = await loadAssignment(tree(assignment));
  const { submissions } = await checkWork(loaded, tree(files), { sandbox: 'required', ...options });
  return { ...submissions[0], verdicts: submissions[0].tests.map(({ verdict }) => verdict) };
}

const lab = (tests, files) => ({
  'assignment.yaml': `name: lab\nlanguages: [python]\ndefaults: { points: 1 }\ntests: ${tests}\n`,
  ...files,
});
const show = (path) => `import os\nprint(open("${path}").read() if os.path.exists("${path}") else "none")\n`;
const WITH_AND_WITHOUT_INPUT = lab('[{ name: given }, { name: missing }]', {
  'tests/given.txt': '',
  'tests/given.files/input.txt': 'theirs',
  'tests/given.out': 'theirs\n',
  'tests/missing.txt': '',
  'tests/missing.out': 'none\n',
});

test("a handed-in file neither replaces a test's input nor fills in for a missing one", async (context) => {
  const files = { 'main.py': show('input.txt'), 'input.txt': 'mine' };
  expect((await grade(context, WITH_AND_WITHOUT_INPUT, files)).verdicts).toEqual(['pass', 'pass']);
  expect((await grade(context, WITH_AND_WITHOUT_INPUT, files, { only: ['missing'] })).verdicts).toEqual([
    'pass',
  ]);
});

test.for(['Input.txt', '../input.txt', 'data/input.txt'])(
  "a copy of a test's input is not found as %s",
  async (path, context) => {
    const files = { 'main.py': show(path), 'data/input.txt': 'theirs' };
    expect((await grade(context, WITH_AND_WITHOUT_INPUT, files)).verdicts).toEqual(['wrong-output', 'pass']);
  },
);

test.for([
  [
    'listed under writes',
    '[{ name: a, writes: [result.txt] }]',
    { 'tests/a.writes/result.txt': '42\n', 'tests/a.out': '' },
  ],
  [
    'printed by the command',
    '[{ name: a, run: "python3 main.py; cat result.txt" }]',
    { 'tests/a.out': '42\n' },
  ],
])('a handed-in file does not pass for output that is %s', async ([, tests, expected], context) => {
  const assignment = lab(tests, { 'tests/a.txt': '', ...expected });
  const scoreOf = async (code) =>
    (await grade(context, assignment, { 'main.py': code, 'result.txt': '42\n' })).score;
  expect(await scoreOf('name = "result.txt"\n')).toBe(0);
  expect(await scoreOf('open("result.txt", "a").write("42\\n")\n')).toBe(1);
});

test("a handed-in file gives way to a folder of the test's, and unmentioned files stay out", async (context) => {
  const assignment = lab('[{ name: a }]', {
    'tests/a.txt': '',
    'tests/a.files/data/x': '',
    'tests/a.out': 'data main.py script.txt x\n',
  });
  const main = 'import os\nprint(*sorted({*os.listdir(), *os.listdir("data")} - {"__pycache__"}))\n';
  expect((await grade(context, assignment, { 'main.py': main, data: '', 'README.md': '' })).score).toBe(1);
});

test('what an earlier run of the program saved is left out, with a note', async (context) => {
  const assignment = lab('[{ name: a }]', { 'tests/a.txt': '', 'tests/a.out': 'run\n' });
  const main = 'LOG = "log.txt"\nopen(LOG, "a").write("run")\nprint(open(LOG).read())\n';
  expect(await grade(context, assignment, { 'main.py': main, 'log.txt': 'run' })).toMatchObject({
    score: 1,
    notes: [
      {
        text: 'the program ran without log.txt: its code writes to that name, so it looks left over from an earlier run',
      },
    ],
  });
});

test.for([
  '#define SAVE "Out/save.txt"\nFILE *f = fopen(SAVE, "wb"), *g = fopen("words.txt", "r");',
  'std::ofstream out("save.txt"); std::ifstream in("words.txt");',
  'new PrintWriter(new File("save.txt")); new Scanner(new File("words.txt"));',
  "fs.appendFileSync('save.txt', fs.readFileSync('words.txt'));",
])('finds the file that is written in %j', (code) => {
  expect([...namesWrittenBy(code)]).toEqual(['save.txt']);
});

test('data past the limit is named in a note', async (context) => {
  const assignment = lab('[{ name: a }]', { 'tests/a.txt': '', 'tests/a.out': 'none\n' });
  const files = { 'main.py': show('big.dat'), 'big.dat': Buffer.alloc(33 << 20) };
  expect((await grade(context, assignment, files)).notes).toMatchObject([
    { text: 'the program ran without big.dat: data files are limited to 500 files and 32 MiB' },
  ]);
});

test("data is found with the assignment's own build command too", async (context) => {
  const assignment = {
    'assignment.yaml': `name: lab\nfiles: { sources: ["*.c"] }\nbuild: gcc -o program {sources}\nrun: ./program\ntests: [{ name: a, points: 1 }]`,
    'tests/a.txt': '',
    'tests/a.out': 'y',
  };
  const main = '#include <stdio.h>\nint main(void) { putchar(getc(fopen("words.txt", "r"))); }';
  expect(await grade(context, assignment, { 'main.c': main, 'words.txt': 'y' })).toMatchObject({
    score: 1,
    files: ['main.c', 'words.txt'],
  });
});
