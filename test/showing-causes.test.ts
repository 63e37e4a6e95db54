import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportFeedback, formatFeedback, loadAssignment } from '@mm/grader';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { browser, pages, textOf } from '../apps/viewer/src/testing/browser.ts';
import { studentView } from '../packages/grader/src/output/student-view.ts';
import { gradescope } from '../packages/grader/src/workflows/hosted/gradescope.ts';
import { causeWith, placeAt, REPAIRED } from './support/causes.ts';
import { builtIn, check } from './support/check.ts';
import { lab, printing } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { review } from './support/review.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const open = browser();
const read = (cwd, name) => readFileSync(join(cwd, 'out', name), 'utf8');

async function graded(context, files) {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree(files);
  const { stdout } = await mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd });
  return { cwd, stdout, results: JSON.parse(read(cwd, 'results.json')) };
}

/** Changes the first result that mm review will read. */
function changeStored(cwd, change) {
  const stored = JSON.parse(read(cwd, '.mm/graded.json'));
  change(stored.submissions[0].result);
  writeFileSync(join(cwd, 'out/.mm/graded.json'), JSON.stringify(stored));
}

test('the summary says that four students differ only in the final newline, and names a setting that accepts it', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const work = Object.fromEntries([...'abcd'].map((id) => [`class/${id}/main.c`, printing('ok')]));
  const grade = async (setting) => {
    const cwd = tree({ ...lab({ one: setting }), 'lab/solution/main.c': printing('ok\n'), ...work });
    return (await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd })).stdout;
  };
  const advice = /^final-newline +4 +Only the final newline differs\..*"(.*)"/m;
  const summary = await grade('');
  expect(summary).toMatch(advice);
  expect((await grade(advice.exec(summary)[1])).match(/ 10\/10 /g)).toHaveLength(4);
});

test("identical wrong output is grouped, and a student's page has no group or hash of a hidden test", async (context) => {
  const { cwd, stdout, results } = await graded(context, {
    ...lab({ shown: '', unseen: 'hidden: true, args: [x]' }),
    ...Object.fromEntries(
      ['first', 'second'].map((id) => [
        `class/${id}/main.c`,
        '#include <stdio.h>\nint main(int count, char **words) { printf("%d\\n", count); }\n',
      ]),
    ),
    'class/other/main.c': printing('no\n'),
    'class/right/main.c': printing('ok\n'),
  });
  expect(results.groups).toEqual([
    { kind: 'output', tests: ['shown', 'unseen'], students: ['first', 'second'] },
  ]);
  expect(stdout).toMatch(/The same wrong output in.*\nshown, unseen +2 +first, second/);
  const { outputHash } = results.submissions[0].tests[1];
  expect(read(cwd, 'report.html')).toContain(outputHash);
  const data = read(cwd, 'feedback/first.html').split('</head>').at(-1);
  expect(data).not.toContain(outputHash);
  expect(data).not.toContain('second');
});

test('an edit is on the marking page and in the report, and in nothing that a student gets', async (context) => {
  needs(context, 'chromium', 'unzip');
  const { cwd } = await graded(context, { ...lab(), 'class/sampleone_101_9001_list.c': printing('no\n') });
  const locations = [
    placeAt(1, { method: 'output-call', note: 'printed here' }),
    { ...REPAIRED.locations[0], line: 2 },
  ];
  const edit = { ...REPAIRED.edit, to: 'THE_ANSWER' };
  changeStored(cwd, (result) => Object.assign(result, { causes: [causeWith({ locations, edit })] }));
  const { url, get } = await review(cwd);
  const page = await open(context, url);
  await textOf(page.getByRole('region', { name: 'What is wrong' })).toContain(edit.to);
  expect(read(cwd, 'report.html')).toContain(edit.to);

  const results = JSON.parse(read(cwd, 'results.json'));
  const [result] = results.submissions;
  expect((await get(`work?id=${result.id}`)).files[0].flags).toMatchObject([
    { line: 1, kind: 'seen', text: 'A freed block is not merged (printed here).' },
    { line: 2, kind: 'suspected' },
  ]);
  const exported = async (options) => {
    writeFileSync(
      join(cwd, 'feedback.zip'),
      (await exportFeedback(results, { site: 'canvas', ...options })).zip,
    );
    return (await execa('unzip', ['-p', 'feedback.zip'], { cwd })).stdout;
  };
  const hosted = tree({ 'results/results.json': '' });
  await gradescope(hosted).report(result);
  for (const text of [
    read(cwd, `feedback/${result.id}.html`),
    await exported({ pages }),
    await exported({}),
    readFileSync(join(hosted, 'results/results.json'), 'utf8'),
    JSON.stringify(studentView(results, result)),
    formatFeedback(result),
  ]) {
    expect(text).toContain('makes 3 more tests pass');
    expect(text).not.toContain(edit.to);
  }
});

test('an output folder from before results had causes is marked with them', async (context) => {
  const { cwd } = await graded(context, { ...lab(), 'class/a/list.c': printing('no\n') });
  const guesses = [2, 1].map((line) => placeAt(line, { evidence: 'suspected' }));
  changeStored(cwd, (result) => {
    delete result.causes;
    result.tests[0].explanation = { script: '', expected: 'ok', actual: 'no', locations: guesses };
  });
  expect(await (await review(cwd)).get('work?id=a')).toMatchObject({
    result: { causes: [{ heading: 'The output is wrong.', tests: ['one'], points: 10 }] },
    files: [{ flags: [{ line: 2, kind: 'suspected' }] }],
  });
});

test.for([
  [
    'linker',
    'void *missing(size_t);\nvoid *mm_malloc(size_t n) { return missing(n); }',
    /undefined.*missing/i,
  ],
  ['compiler', 'void *mm_malloc(size_t n) { return missing; }', /error: .*missing/],
])('an error of the %s is not cut off by the warnings before it', async ([, faulty, error], context) => {
  needs(context, 'gcc');
  const result = await check(await builtIn('malloc-lab'), {
    'mm.c': `#include "mm.h"
#define IDLE(x) (sizeof(x), 1)
int mm_init(void) {\n${'  IDLE(1);\n'.repeat(40)}  return 0;\n}
void mm_free(void *p) {}
void *mm_realloc(void *p, size_t n) { return p; }
${faulty}\n`,
  });
  expect(result.buildLog).toContain('warning:');
  expect(result.buildLog.split('warning:')[0]).toMatch(error);
  expect(formatFeedback(result, { short: true })).toMatch(error);
});

test('a clean make leaves nothing to show, and its warnings are still shown', async (context) => {
  needs(context, 'gcc', 'make');
  const yaml =
    'name: lab\nfiles: { project: true }\nbuild: make\nrun: ./lab\ntests: [{ name: a, points: 10 }]';
  const assignment = await loadAssignment(tree({ 'assignment.yaml': yaml, 'tests/a.out': 'ok\n' }));
  const built = (more) =>
    check(assignment, {
      Makefile: 'lab: main.c\n\tgcc -Wall -o lab main.c\n',
      'main.c': printing('ok\n') + more,
    });
  const clean = await built('');
  expect(clean.score).toBe(10);
  expect(formatFeedback(clean)).not.toContain('The compiler said');
  expect((await built('static int idle;\n')).buildLog).toMatch(/^main\.c:3:\d+: warning: /);
});
