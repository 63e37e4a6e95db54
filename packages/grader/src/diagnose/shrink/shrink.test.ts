import { expect, test } from 'vitest';
import { shrink } from './shrink.ts';

const long = Array.from({ length: 2000 }, (_, index) => `line ${index}\n`).join('');

test('finds the two lines that matter among 2,000, in few runs', async () => {
  let runs = 0;
  const fails = async (script) => {
    runs++;
    return script.includes('line 17\n') && script.includes('line 1503\n');
  };
  expect(await shrink(long, fails, { simplify: () => [] })).toBe('line 17\nline 1503\n');
  expect(runs).toBeLessThan(60);
});

test('makes numbers smaller and text shorter', async () => {
  expect(await shrink('some words 9000\n', async (script) => Number(/\d+/.exec(script)?.[0]) > 8)).toBe(
    '9\n',
  );
});

test('removes lines that can only go together', async () => {
  const balanced = async (script) =>
    script.includes('bug') && script.includes('open') === script.includes('close');
  expect(await shrink('open\nbug\nclose\n', balanced, { simplify: () => [] })).toBe('bug\n');
});

test('stops when the budget is spent, with a script that failed', async () => {
  let runs = 0;
  const script = await shrink(long, async (candidate) =>
    ++runs > 3 ? undefined : candidate.includes('line 17\n'),
  );
  expect(runs).toBe(4);
  expect(script).toContain('line 17\n');
  expect(script.length).toBeLessThan(long.length);
});

test('no more candidates are made once the budget is spent', async () => {
  let [made, asked] = [0, 0];
  function* simplify() {
    while (made < 1000) yield `${made++}\n`;
  }
  await shrink('a\n', async () => (++asked < 5 ? false : undefined), { simplify });
  expect(made).toBeLessThan(5);
});
