import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Gate } from './gate.ts';

test('a job that runs alone has no other beside it, and the rest run together', async () => {
  const gate = new Gate();
  const running = new Set();
  const met = {};
  const job = (name) => async () => {
    running.add(name);
    await sleep(5);
    for (const other of running) met[other] = Math.max(met[other] ?? 0, running.size);
    running.delete(name);
  };
  await Promise.all(
    ['a', 'b', 'X', 'c', 'Y', 'd'].map((name) =>
      name < 'a' ? gate.alone(job(name)) : gate.together(job(name)),
    ),
  );
  expect(met).toMatchObject({ a: 2, b: 2, X: 1, Y: 1 });
  expect(Object.keys(met)).toHaveLength(6);
});
