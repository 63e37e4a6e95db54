import { expect, test } from 'vitest';
import { withCauses } from './causes.ts';

const failed = (name, maxPoints, more = {}) => ({
  name,
  verdict: 'crash',
  reason: 'killed',
  points: 0,
  maxPoints,
  ...more,
});
const cause = (script, scripts, laterIn = [], more = {}) => ({
  explanation: { script, ...more },
  scripts,
  laterIn,
});
const scriptsIn = (tests) =>
  tests.map(({ explanation, moreExplanations = [] }) =>
    [explanation, ...moreExplanations].map((one) => one?.script).join('+'),
  );

test('the five bugs that cost most are kept, and a missing feature is not one of them', () => {
  const tests = [...'abcdefg'].map((name, index) => failed(name, index + 1));
  const causes = tests.map(({ name }) => cause(name, [name], [], { isMissingFeature: name === 'g' }));
  expect(scriptsIn(withCauses(tests, causes))).toEqual(['', 'b', 'c', 'd', 'e', 'f', 'g']);
});

test('a cause that never shows first takes a test that another can spare, or else shares one', () => {
  const causes = [cause('first', ['a', 'b']), cause('second', [], ['a', 'b']), cause('third', [], ['b'])];
  expect(scriptsIn(withCauses([failed('a', 1), failed('b', 1)], causes))).toEqual(['second', 'first+third']);
});

test('a hidden test carries no cause', () => {
  const tests = [failed('secret', 1, { hidden: true }), failed('open', 1)];
  expect(scriptsIn(withCauses(tests, [cause('probe', [])]))).toEqual(['', 'probe']);
});
