import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { review } from './support/review.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

// Each folder of released/ is as one commit's mm wrote it, less the HTML pages. Never regenerate one.
// 1, by 1fba646: an assignment, a class and their output folder.
// 2, by c908c6a: the same, with marks and line comments from mm review; and a copy of malloc-lab from mm init.
function released(number) {
  const cwd = tree();
  cpSync(join(import.meta.dirname, `released/${number}`), cwd, { recursive: true });
  return cwd;
}

test('results of format 1 are exported as they are', async () => {
  const { stdout } = await mm(['export', 'out', '--for', 'coursys'], { cwd: released(1) });
  expect(stdout).toBe('Userid,lab\nsample-a,18\nsample-b,0\nsample-c,3\n');
});

test('an assignment and an output folder of format 1 are graded again with nothing lost', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const cwd = released(1);
  const before = resultsIn(join(cwd, 'out'));
  // Its words are the compiler's.
  for (const submission of Object.values(before)) delete submission.buildLog;
  expect((await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd })).exitCode).toBe(0);
  expect(resultsIn(join(cwd, 'out'))).toMatchObject(before);
  expect(readFileSync(join(cwd, 'out/marks.csv'), 'utf8')).toContain('sample-a,4,,,Clear names');
  expect(readdirSync(join(cwd, 'out/feedback'))).toEqual(['sample-a.html', 'sample-b.html', 'sample-c.html']);
});

describe('an output folder with line comments', () => {
  const GRADES = 'Userid,lab\nsample-a,22.5\nsample-b,12\nsample-c,3\n';
  const COMMENTS = {
    'sample-a': [
      { file: 'add.h', line: 1, text: 'Needs an include guard.' },
      { file: 'main.c', line: 6, text: 'Good: the input is checked.' },
    ],
    'sample-b': [{ file: 'main.c', line: 7, text: 'abs drops the sign when a < 0.\nTry −7 + 3.' }],
    'sample-c': [{ file: 'main.c', line: 6, text: 'This subtracts.', outdated: true }],
  };
  const MARKS = {
    'sample-a': { style: '4.5', design: '3', comment: 'Clear, and "add" is well named' },
    'sample-b': { style: '2', design: '' },
    'sample-c': { override: '3' },
  };
  const exported = async (cwd) => (await mm(['export', 'out', '--for', 'coursys'], { cwd })).stdout;

  test('is exported as it is', async () => {
    expect(await exported(released(2))).toBe(GRADES);
  });

  test('is reviewed as it is, and takes another comment', async () => {
    const cwd = released(2);
    const { get, change } = await review(cwd);
    for (const [id, lineComments] of Object.entries(COMMENTS)) {
      const { result, typed, files } = await get(`work?id=${id}`);
      expect({ result, typed }).toMatchObject({ result: { lineComments }, typed: MARKS[id] });
      const folder = join(cwd, 'class', id);
      expect(Object.fromEntries(files.map(({ path, text }) => [path, text]))).toEqual(
        Object.fromEntries(
          readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
        ),
      );
    }
    const added = { file: 'main.c', line: 8, text: 'A later comment' };
    expect(await change({ id: 'sample-b', ...added })).toMatchObject({ status: 200 });
    const stored = Object.values(resultsIn(join(cwd, 'out'))).map(({ lineComments }) => lineComments);
    expect(stored).toMatchObject(
      Object.values({ ...COMMENTS, 'sample-b': [...COMMENTS['sample-b'], added] }),
    );
    expect(await exported(cwd)).toBe(GRADES);
  });

  test('gets a warning when a column that had no meaning begins to count', async (context) => {
    needs(context, 'gcc', 'bwrap');
    const cwd = released(2);
    writeFileSync(join(cwd, 'out/marks.csv'), 'id,adjust\nsample-a,2\n');
    const { stderr } = await mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd });
    expect(stderr).toContain('the column "adjust" of marks.csv counts towards the scores');
  });

  test('is graded again with every mark and comment', async (context) => {
    needs(context, 'gcc', 'bwrap');
    const cwd = released(2);
    const before = resultsIn(join(cwd, 'out'));
    // So that what is compared was written by this run.
    rmSync(join(cwd, 'out/results.json'));
    expect((await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd })).exitCode).toBe(0);
    const after = resultsIn(join(cwd, 'out'));
    expect(after).toMatchObject(before);
    expect(await exported(cwd)).toBe(GRADES);
    for (const [id, comments] of Object.entries(COMMENTS)) {
      expect(after[id].lineComments).toEqual(before[id].lineComments);
      const feedback = readFileSync(join(cwd, `out/feedback/${id}.html`), 'utf8');
      const { results } = JSON.parse(/id="data">(.*?)<\/script>/.exec(feedback)[1]);
      expect(results.submissions).toMatchObject([{ lineComments: comments }]);
    }
  });
});

test('a copy of malloc-lab gives its solution and its starter the scores that they had', async (context) => {
  needs(context, 'gcc', 'bwrap', 'nm', 'valgrind');
  const cwd = released(2);
  for (const name of ['solution', 'starter'])
    cpSync(join(cwd, 'malloc-lab', name), join(cwd, 'both', name), { recursive: true });
  expect(
    (await mm(['grade', 'malloc-lab', 'both', '--out', 'scores', '--no-explain'], { cwd })).exitCode,
  ).toBe(0);
  const points = Object.values(resultsIn(join(cwd, 'scores'))).map(({ id, score, tests, items }) => ({
    id,
    score,
    tests: tests.map(({ points }) => points),
    measures: items.map(({ points }) => points),
  }));
  expect(points).toEqual([
    { id: 'solution', score: 100, tests: [4, 3, 3, 4, 4, 3, 3, 4, 3, 3, 3, 3], measures: [36, 24] },
    { id: 'starter', score: 48.14, tests: [4, 3, 3, 0, 0, 3, 0, 4, 3, 3, 3, 3], measures: [1.14, 18] },
  ]);
});
