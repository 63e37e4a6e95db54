import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tree } from '../../../../test/support/tree.ts';
import { GraderError, InputError } from '../model/errors.ts';
import { findSubmissions } from './find-submissions.ts';
import { asText, downloads, tarGz, under, zip } from './testing/downloads.ts';

const one = { 'main.c': '#include "word.h"\n// one', 'word.h': 'one' };
const two = { 'main.c': '#include "word.h"\n// two', 'word.h': 'two' };

async function find(path, skip: string[] = []) {
  const warnings: string[] = [];
  const submissions = await findSubmissions(path, { skip, warn: (message) => warnings.push(message) });
  const work = {};
  for (const { id, read } of submissions) work[id] = await read().then(asText, (error) => error);
  return { work, warnings, students: submissions.map(({ student }) => student) };
}

const moodle = {
  'Sample One_101': { siteId: '101', name: 'Sample One' },
  'Sample Twö_102': { siteId: '102', name: 'Sample Twö' },
};
const students = {
  canvas: {
    onesample_101: { siteId: '101', name: 'onesample', late: false },
    two_sämple_102: { siteId: '102', name: 'two_sämple', late: true },
  },
  moodle,
  'moodle, flat': moodle,
  coursys: {
    sample1: { siteId: 'sample1', submittedAt: '2027-03-12T20:00:00', late: false },
    sample2: { siteId: 'sample2', submittedAt: '2027-03-14T08:00:00', late: true },
  },
  blackboard: {
    sample_1: { siteId: 'sample_1', name: 'Sample One', submittedAt: '2027-03-12T20:00:00' },
    sample_2: { siteId: 'sample_2', name: 'Sample Two', submittedAt: '2027-03-14T08:00:00' },
  },
  gradescope: {
    '001': { siteId: '001', name: 'Sample One', submittedAt: '2027-03-13T03:00:00Z' },
    'two@example.com': {
      siteId: 'two@example.com',
      name: 'Sample Two',
      submittedAt: '2027-03-14T08:00:00-06:00',
    },
  },
};

describe.each(Object.entries(downloads(one, two)))('%s', (site, files) => {
  test.each([
    ['unpacked', () => tree(files)],
    ['zipped', () => join(tree({ 'all.zip': zip(files) }), 'all.zip')],
    ['zipped, alone in a folder', () => tree({ 'all.zip': zip(files) })],
    [
      'zipped again on a Mac',
      () => tree({ 'a.zip': zip({ ...under('cs_241_2027_lab/', files), '__MACOSX/a/._b': '' }) }),
    ],
    ['as a tar.gz', () => join(tree({ 'all.tgz': tarGz(files) }), 'all.tgz')],
  ])('%s', async (_, make) => {
    const [first = '', second = ''] = Object.keys(students[site]);
    expect(await find(make())).toEqual({
      work: { [first]: one, [second]: two },
      students: [first, second].map((id) => ({ site: site.split(',')[0], ...students[site][id] })),
      warnings: [],
    });
  });
});

describe('a plain folder', () => {
  test('has folders, archives and single files, each under its own name', async () => {
    const root = tree({ ...under('b/', one), 'a.zip': zip(two), 'c.c': 'c', '.DS_Store': '', 'out/1/x': '' });
    const { work, students } = await find(root, [join(root, 'out/1')]);
    expect(Object.entries(work)).toEqual([
      ['a.zip', two],
      ['b', one],
      ['c.c', { 'c.c': 'c' }],
    ]);
    expect(students).toEqual([undefined, undefined, undefined]);
  });

  test('of one student is not taken for a wrapper, but a zipped parent folder is', async () => {
    expect((await find(tree(under('a/', one)))).work).toEqual({ a: one });
    const zipped = tree({ 'all.zip': zip({ ...under('all/a/', one), ...under('all/b/', two) }) });
    expect((await find(join(zipped, 'all.zip'))).work).toEqual({ a: one, b: two });
    expect((await find(zipped)).warnings).toEqual([expect.stringContaining('all.zip is graded as one')]);
  });

  test.each([[['a_2027_3_x.c', 'b_2027_3_x.c']], [['lab_1_2_a.c', 'lab_2_3_b.c']], [['a_1_200_x.c', 'b.c']]])(
    'with names like %j is not taken for Canvas',
    async (names) => {
      const { work } = await find(tree(Object.fromEntries(names.map((name) => [name, '']))));
      expect(Object.keys(work)).toEqual(names);
    },
  );

  test('goes on past a bad student, and does not follow a link', async () => {
    const root = tree({ ...under('a/', one), 'b.zip': zip(one).subarray(0, 50), 'd/.DS_Store': '' });
    symlinkSync(join(root, 'a'), join(root, 'c'));
    const { work } = await find(root);
    expect(work).toEqual({
      a: one,
      'b.zip': expect.any(InputError),
      c: new InputError('c is a link, and only ordinary files are read'),
      d: new InputError('the submission holds no files'),
    });
  });

  test("does not blame a student for the machine's fault", async () => {
    const root = tree({ 'all.zip': zip({ 'a.c': '', 'b.c': '' }), 'all/a.c': '' });
    const found = [
      ...(await findSubmissions(join(root, 'all.zip'))),
      ...(await findSubmissions(`${root}/all`)),
    ];
    rmSync(root, { recursive: true });
    for (const { read } of found) await expect(read()).rejects.toThrow(GraderError);
  });

  test.each([
    ['missing', /missing does not exist/],
    ['empty', /empty holds no submissions/],
    ['a.c', /a.c is not a class/],
    ['cut.zip', /cut.zip is damaged or cut short/],
  ])('refuses %s', async (name, message) => {
    const root = tree({ 'empty/.keep': '', 'a.c': '', 'cut.zip': zip(one).subarray(0, 99) });
    const error = await findSubmissions(join(root, name)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe('Canvas', () => {
  test.each([
    ['a name that the code uses', { 'a.c': '#include "v-1.h"', 'v-1.h': '' }, ['a.c', 'v-1.h']],
    ['numbered parts', { 'part-1.c': '', 'part-2.c': '' }, ['part-1.c', 'part-2.c']],
    ['no extension', { 'run-3': '', 'v-1-2.h': '' }, ['run', 'v-1.h']],
    ['names inside an archive', { 'a-1.zip': zip({ 'b-1.c': '' }) }, ['b-1.c']],
    ['numbers in a name', { '1_2_a.c': '' }, ['1_2_a.c']],
  ])('restores names, minding %s', async (_, uploads, names) => {
    const files = Object.entries(uploads).map(([name, text], n) => [`sample_7_${900 + n}_${name}`, text]);
    const { work } = await find(tree(Object.fromEntries(files)));
    expect(Object.values<object>(work).map(Object.keys)).toEqual([names]);
  });

  test('takes the later of two uploads of a file, and says so', async () => {
    const found = await find(tree({ 'sample_7_999_main.c': 'old', 'sample_LATE_7_1000_main-1.c': 'new' }));
    expect(found.work).toEqual({ sample_7: { 'main.c': 'new' } });
    expect(found.students[0]?.late).toBe(true);
    expect(found.warnings).toEqual(['sample_7 uploaded main.c again, and the later one is graded']);
  });

  test('reads anonymous work, typed text and work added by hand', async () => {
    const files = {
      'LATE_anon_aB3x9_12_a.c': 'a',
      'sample_8_text.html': '',
      'mailed.c': 'm',
      'notes.txt': '',
    };
    const { work, warnings } = await find(tree(files));
    expect(work).toEqual({
      anon_aB3x9: { 'a.c': 'a' },
      'mailed.c': { 'mailed.c': 'm' },
      sample_8: new InputError('text or a link was handed in, but no file'),
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^mailed.c .* graded/),
      expect.stringMatching(/left out/),
    ]);
  });
});

test.each([
  ['one file resent', { 'a.c': 'old', 'b.c': 'old' }, { 'b.c': 'new' }, { 'a.c': 'old', 'b.c': 'new' }],
  ['only a report resent', { 'a.c': 'old' }, { 'r.pdf': 'new' }, { 'a.c': 'old', 'r.pdf': 'new' }],
  ['a renamed file', { 'v1.c': 'old' }, { 'v2.c': 'new' }, { 'v2.c': 'new' }],
])('CourSys attempts with %s', async (_, first, second, expected) => {
  const attempts = { ...under('s/2027-03-01-10-00-00/', first), ...under('s/2027-03-02-10-00-00/', second) };
  const { work, students } = await find(tree({ ...attempts, 'summary.csv': 'Userid,Last Submission\n' }));
  expect(work).toEqual({ s: expected });
  expect(students[0]?.submittedAt).toBe('2027-03-02T10:00:00');
});

test('Blackboard: true names from the receipt, a last attempt without files, two assignments', async () => {
  const stem = 'Lab_s1_attempt_2027-03-01-10-00-00';
  const { work, warnings } = await find(
    tree({
      [`${stem}_my20list.c`]: 'a',
      [`${stem}.txt`]: `Name: Sample One (s1)\nFiles:\n\tOriginal filename: my list.c\n\tFilename: ${stem}_my20list.c\n`,
      'Lab_s1_attempt_2027-03-02-10-00-00.txt': 'Name: Sample One (s1)\n',
      'Quiz_s1_attempt_2027-03-03-10-00-00.txt': 'Name: Sample One (s1)\n',
      'Quiz_s1_attempt_2027-03-03-10-00-00_q.c': 'q',
    }),
  );
  expect(work).toEqual({ s1: { 'my list.c': 'a' }, 's1 (2)': { 'q.c': 'q' } });
  expect(warnings).toEqual([
    expect.stringContaining('has no files'),
    expect.stringContaining('more than one'),
  ]);
});

test("Gradescope gives each of a group the group's work", async () => {
  const metadata = `submission_1:
  :submitters: [{ ':sid': 007, ':name': Sample One }, { ':sid': 8, ':name': Sample Two }]
submission_2:
  :submitters: [{ ':sid': 9 }]`;
  const { work } = await find(tree({ 'submission_metadata.yml': metadata, ...under('submission_1/', one) }));
  expect(work).toEqual({ '007': one, 8: one, 9: expect.any(InputError) });
});

test.each([
  ['first', ['2027-03-14', '2027-03-12']],
  ['last', ['2027-03-12', '2027-03-14']],
])("a student's newest Gradescope submission counts when it is listed %s", async (_, days) => {
  const record = (day, index) =>
    `submission_${index}:\n  :submitters:\n  - :sid: '7'\n    :email: one@example.com\n  :created_at: ${day} 08:00:00 Z\n`;
  const found = await findSubmissions(
    tree({
      'submission_metadata.yml': days.map(record).join(''),
      ...Object.fromEntries(days.map((day, index) => [`submission_${index}/main.c`, day])),
    }),
  );
  expect(found).toHaveLength(1);
  expect(asText(await found[0].read())).toEqual({ 'main.c': '2027-03-14' });
});
