import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { pause, withPriority } from './pause.ts';

test('comparing waits for urgent work, and goes on even if that fails', async () => {
  const events = [];
  await sleep(5);
  const save = withPriority(sleep(20).then(() => Promise.reject(new Error('refused'))));
  await Promise.all([
    save.catch(({ message }) => events.push(message)),
    pause()
      .then(() => sleep(0))
      .then(() => events.push('resumed')),
  ]);
  expect(events).toEqual(['refused', 'resumed']);
});
