import { expect, test } from 'vitest';
import { causeWith, FAULTY_CALL, failedTest, resultWith } from '../../../../test/support/causes.ts';
import { groupStudents } from './group-students.ts';

test('a student counts once in each group that their causes fit, and the largest group is first', () => {
  const having = (id, ...causes) => resultWith({ id, causes: causes.map(causeWith) });
  const crash = { fault: { kind: 'null-pointer' } };
  expect(
    groupStudents([
      having('a', { mistake: 'no-merge', summary: 'No merging.', ...FAULTY_CALL }),
      having('b', crash, crash, FAULTY_CALL),
      having('c', {}),
      resultWith({ id: 'without causes' }),
    ]),
  ).toEqual([
    { kind: 'function', name: 'kfree', students: ['a', 'b'] },
    { kind: 'mistake', name: 'no-merge', summary: 'No merging.', students: ['a'] },
    { kind: 'fault', name: 'null-pointer', students: ['b'] },
  ]);
});

test('a setting is named only for the students whom it would forgive', () => {
  const all = ['ignore: [whitespace]', undefined, 'ignore: [whitespace]'].map((forgivenBy, index) =>
    resultWith({ id: `${index}`, causes: [causeWith({ formatting: 'spacing', forgivenBy })] }),
  );
  expect(groupStudents(all).map(({ forgivenBy, students }) => [forgivenBy, students])).toEqual([
    ['ignore: [whitespace]', ['0', '2']],
    [undefined, ['1']],
  ]);
});

test('outputs are identical only on the same script of the same test', () => {
  const printing = (id, hashes, scriptName?) =>
    resultWith({
      id,
      tests: [...hashes].map((outputHash, index) => failedTest(`t${index}`, { outputHash, scriptName })),
    });
  expect(
    groupStudents([
      printing('a', 'xxx'),
      printing('b', 'xxx'),
      printing('c', 'yzx'),
      printing('d', 'xxx', 'another script'),
      ...['no hash', 'none either'].map((id) => resultWith({ id })),
    ]),
  ).toEqual([
    { kind: 'output', tests: ['t2'], students: ['a', 'b', 'c'] },
    { kind: 'output', tests: ['t0', 't1'], students: ['a', 'b'] },
  ]);
});
