import { expect, test } from 'vitest';
import { causesOf as inTerminal } from '../../../../packages/grader/src/output/format-cause.ts';
import { causesOf } from './facts.ts';

test('causes stand in the same order as in the terminal: by points lost, and missing features last', () => {
  const failed = (name, maxPoints, more, explanation) => ({
    name,
    maxPoints,
    ...more,
    explanation: { script: name, ...explanation },
  });
  const tests = [
    failed('missing', 30, {}, { isMissingFeature: true }),
    failed('bonus', 20, { extra: true }),
    failed('small', 1),
    failed('large', 5),
  ];
  for (const list of [causesOf, inTerminal])
    expect(list({ tests }).map(({ explanation }) => explanation.script)).toEqual([
      'large',
      'small',
      'bonus',
      'missing',
    ]);
});
