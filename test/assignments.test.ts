import { join } from 'node:path';
import { loadAssignment, verifyAssignment } from '@mm/grader';
import { expect, test } from 'vitest';
import { references } from '../packages/cli/src/inputs/references.ts';
import { mm, repository } from './support/mm.ts';
import { needs } from './support/tools.ts';

const TOOLS = {
  'checked-malloc': [],
  kallocator: ['valgrind'],
  quotedb: [],
  'sbrk-malloc': ['g++', 'nm'],
  'stack-heap': ['python3'],
};

test('mm list shows them all', async () => {
  const rows = (await mm(['list'])).stdout.trim().split('\n').slice(1);
  expect(rows.map((row) => row.split(' ')[0])).toEqual([...Object.keys(TOOLS), 'malloc-lab'].sort());
});

test.for(['calloc', 'free-null', 'free-outside', 'free-inside'])(
  'checked-malloc needs %s only in the tests that are named for it',
  async (operation) => {
    const { tests } = await loadAssignment(join(repository, 'fixtures/checked-malloc'), { references });
    const uses = ({ script, more = [] }) => new RegExp(`^${operation}`, 'm').test(script) || more.some(uses);
    const names = tests.filter(uses).map(({ name }) => name);
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !name.includes(operation))).toEqual([]);
  },
);

test('checked-malloc fills the heap only in the tests of a full heap', async () => {
  const { tests } = await loadAssignment(join(repository, 'fixtures/checked-malloc'), { references });
  const fills = ({ script, more = [] }) => /^fill/m.test(script) || more.some(fills);
  expect(tests.filter(fills).map(({ name }) => name)).toEqual(['no-room', 'many-rounds', 'where-malloc']);
});

test.for(Object.keys(TOOLS))(
  '%s verifies, and its mistakes are explained',
  { timeout: 300_000 },
  async (name, context) => {
    needs(context, 'gcc', ...TOOLS[name]);
    const assignment = await loadAssignment(join(repository, 'fixtures', name), { references });
    const { checks, samples } = await verifyAssignment(assignment);
    expect(checks.filter(({ ok }) => !ok)).toEqual([]);

    const explained = ({ result }) => result.tests.flatMap(({ explanation }) => explanation ?? []);
    const right = samples.filter(({ result }) => result.id.startsWith('right-'));
    expect(right.length).toBeGreaterThan(0);
    expect(right.flatMap(explained)).toEqual([]);

    const listed = samples.filter(({ result }) =>
      assignment.reference.mistakes.some(({ name }) => name === result.id),
    );
    const share = (holds) =>
      listed.filter((sample) => explained(sample).some((one) => holds(one, sample))).length / listed.length;
    expect(listed.length).toBeGreaterThanOrEqual(8);
    expect(share(({ script }) => script.trimEnd().split('\n').length <= 10)).toBeGreaterThanOrEqual(0.9);
    expect(share(({ mistake }, { result }) => mistake === result.id)).toBeGreaterThanOrEqual(0.8);
    for (const { result } of listed)
      expect(result.score, `${result.id} keeps some points`).toBeGreaterThan(0);
    for (const { script } of samples.flatMap(explained))
      expect(assignment.reference.isFair(script), script).toBe(true);
  },
);
