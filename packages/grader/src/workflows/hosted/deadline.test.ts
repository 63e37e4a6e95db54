import { expect, test } from 'vitest';
import { describeFailure } from '../../execute/judges/describe-failure.ts';
import { Deadline } from './deadline.ts';

const LIMITS = { cpuSeconds: 2, wallSeconds: 8 };
const LOOPS = Number.POSITIVE_INFINITY;

/** Ninety tests within 180 s, on a pretended clock. `needs` gives the CPU seconds of each. */
async function grade(needs, { slowness = 1, after = async (_run) => {} } = {}) {
  let now = 0;
  const tests = Array.from({ length: 90 }, (_, index) => ({ name: `${index}` }));
  const deadline = new Deadline(tests, 180, () => now);
  const run = (gradedTest, seconds) =>
    deadline.interceptor({ gradedTest, limits: LIMITS }, async ({ limits }) => {
      now += Math.min(seconds, limits.cpuSeconds) * slowness;
      const ending =
        seconds > limits.cpuSeconds
          ? { kind: 'limit', limit: 'cpu', value: limits.cpuSeconds }
          : { kind: 'exit' };
      return { kind: 'ran', outcome: { ending } };
    });
  const examine = async () => {
    const facts = {};
    for (const [index, { name }] of tests.entries()) {
      const { outcome } = await run(name, needs(index));
      facts[name] =
        outcome.ending.kind === 'limit'
          ? { kind: 'killed', run: outcome, timeLimit: 'own' }
          : { kind: 'passed' };
    }
    await after(run);
    return { status: 'graded', tests: facts, notes: [] };
  };
  const { tests: facts, notes } = await deadline.settle(examine());
  return { facts: Object.values(facts), notes, now };
}

test('a few loops get their whole limit, and no note', async () => {
  const { facts, notes } = await grade((index) => (index < 40 ? LOOPS : 0.01));
  expect(facts.filter(({ timeLimit }) => timeLimit === 'own')).toHaveLength(40);
  expect(notes).toEqual([]);
});

test.for([1, 2])(
  'after 85 loops on a machine %i times as slow, the last tests still pass',
  async (slowness) => {
    const { facts, notes, now } = await grade((index) => (index < 85 ? LOOPS : 0.01), { slowness });
    expect(now).toBeLessThan(150);
    expect(describeFailure(facts[84], {})).toMatch(/stopped after 0\.\d s/);
    expect(facts.slice(85)).toEqual(Array(5).fill({ kind: 'passed' }));
    expect(notes).toMatchObject([{ kind: 'tests-cut-short' }]);
  },
);

test('a slow program that keeps every limit gets no score, rather than a low one', async () => {
  await expect(grade(() => 1.9)).rejects.toThrow('longer --timeout');
});

test('a job that is no test is never cut short in silence', async () => {
  const after = async (run) => {
    for (let job = 0; job < 20; job++) await run(undefined, 1.9);
  };
  await expect(grade(() => LOOPS, { after })).rejects.toThrow('longer --timeout');
});

test('at the last moment it stops waiting', async () => {
  await expect(new Deadline([], 180, () => 171).settle(new Promise(() => {}))).rejects.toThrow('180 s');
});
