import { join } from 'node:path';
import { findSimilar, gradeClass, loadAssignment } from '@mm/grader';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mm } from './support/mm.ts';
import { tree } from './support/tree.ts';

/** A C function that is unlike that of any other seed. */
function code(seed, lines = 12) {
  const operator = fc.constantFrom(...'+ - * / % & | ^ << >> < > == != && ||'.split(' '));
  const rows = fc.sample(fc.noBias(fc.array(operator, { minLength: 6, maxLength: 6 })), {
    seed,
    numRuns: lines,
  });
  return `int f${seed}(int a) {\n${rows.map((row) => `  a = a ${row.join(' a ')} a;\n`).join('')}  return a;\n}\n`;
}

async function graded(files, download = 'class') {
  const root = tree({
    'lab/assignment.yaml': `name: lab\nfiles: { sources: '*.c' }\nrun: 'true'\ntests: [{ name: a, points: 1, output: '' }]`,
    ...files,
  });
  const out = join(root, 'out');
  await gradeClass(await loadAssignment(join(root, 'lab')), join(root, download), { out, sandbox: 'off' });
  return { root, out };
}

async function similar(folder, options) {
  const warnings = [];
  return { ...(await findSimilar(folder, { ...options, warn: (text) => warnings.push(text) })), warnings };
}

test('a team counts once, so a copy between two teams is on top', async () => {
  const teams = [1, 2, 3].map((team) => [1, 2, 3, 4].map((member) => `team${team}-${member}`));
  const metadata = teams.map(
    (ids, index) => `submission_${index}:\n  :submitters:\n${ids.map((id) => `  - :sid: ${id}\n`).join('')}`,
  );
  const { root, out } = await graded({
    'class/submission_metadata.yml': metadata.join(''),
    ...Object.fromEntries([1, 1, 2].map((seed, index) => [`class/submission_${index}/main.c`, code(seed)])),
  });
  for (const folder of [out, join(root, 'class')])
    expect((await similar(folder)).pairs).toEqual([
      { ids: ['team1-1', 'team2-1'], similarity: 1, containment: 1, members: teams.slice(0, 2) },
    ]);
  expect((await mm(['similar', out])).stdout).toMatch(/100% +team1-1 \(team of 4\) +team2-1 \(team of 4\)/);
});

test('a copy is shown as wholly contained, however much it is padded', async () => {
  const root = tree({
    'padded/main.c': code(1) + code(2, 1500),
    'source/main.c': code(1),
    'other/main.c': code(3),
  });
  const { pairs } = await similar(root);
  expect(pairs).toMatchObject([{ ids: ['padded', 'source'], containment: 1, contained: 'source' }]);
  expect(pairs[0].similarity).toBeLessThan(0.05);
  expect((await mm(['similar', root])).stdout).toMatch(/Contained +Submission +In\n +100% +source +padded\n/);
});

test('driver/ and given code count for nothing, and a file that many share is pointed out', async () => {
  const [list, framework] = [code(100, 40), code(101, 40)];
  // Too few for what most of the class has to be taken for given code.
  const students = [0, 1, 2, 3, 4, 5].flatMap((index) => [
    [`class/s${index}/main.c`, code(index === 5 ? 4 : index) + framework],
    ...(index < 3 ? [[`class/s${index}/list${index}.c`, `/* s${index} */\n${list}`]] : []),
  ]);
  const { root, out } = await graded({
    ...Object.fromEntries(students),
    'lab/driver/framework.h': framework,
    'given/list.c': list,
    'empty/notes.txt': 'no code',
  });
  const idsOf = ({ pairs }) => pairs.map(({ ids }) => `${ids}`).sort();
  const before = await similar(out);
  expect(idsOf(before)).toEqual(['s0,s1', 's0,s2', 's1,s2', 's4,s5']);
  expect(before.warnings).toEqual([
    expect.stringMatching(/^3 submissions .* list0\.c: s0, s1, s2\..*--given/),
  ]);
  const after = await similar(out, { given: [join(root, 'given/list.c')] });
  expect([idsOf(after), after.warnings]).toEqual([['s4,s5'], []]);
  const { stdout } = await mm(['similar', out, '--given', join(root, 'given'), '--json']);
  expect(idsOf(JSON.parse(stdout))).toEqual(['s4,s5']);
  await expect(similar(out, { given: [join(root, 'empty')] })).rejects.toThrow(/holds no code/);
});

test.for(['open.c', 'Open.java'])(
  '%s, of unclosed comments, is named and skipped, and the rest is compared',
  async (file) => {
    const root = tree({
      [`one/${file}`]: '/* '.repeat(7000),
      'one/work.c': code(1),
      'two/work.c': code(1),
      'two/comments.py': `def f():\n  x\n${`  # ${'c'.repeat(60)}\n`.repeat(300)}y\n`,
    });
    const { pairs, warnings } = await similar(root);
    expect(pairs).toMatchObject([{ ids: ['one', 'two'], similarity: 1 }]);
    expect(warnings.slice(1)).toEqual([expect.stringContaining(`skipped ${file} of one`)]);
  },
);
