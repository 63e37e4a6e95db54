import { expect, test } from 'vitest';
import { scoredCauses, withExplanations } from './causes.ts';

const failed = (name, maxPoints, more = {}) => ({ name, verdict: 'crash', points: 0, maxPoints, ...more });
const cause = (heading, scripts, more = {}) => ({ heading, scripts, ...more });
const headingsOn = (tests, found) =>
  withExplanations(tests, scoredCauses(found, tests)).map(({ explanation, moreExplanations = [] }) =>
    [explanation, ...moreExplanations].map((one) => one?.heading).join('+'),
  );

test('the five bugs that cost most are kept, and missing features come after them', () => {
  const tests = [...'abcdefg'].map((name, index) => failed(name, index + 1));
  const found = tests.map(({ name }) => cause(name, [name], { isMissingFeature: name === 'g' }));
  expect(scoredCauses(found, tests).map(({ heading }) => heading)).toEqual([...'fedcbg']);
});

test('a cause has the tests whose shown script it fails, and tells extra credit from lost points', () => {
  const tests = [failed('a', 2, { scriptName: 'edge' }), failed('b', 3, { extra: true }), failed('c', 4)];
  expect(scoredCauses([cause('bug', ['edge', 'b'])], tests)).toMatchObject([
    { tests: ['a', 'b'], points: 2, extraPoints: 3 },
  ]);
});

test('a cause without tests goes on the first visible failure', () => {
  const tests = [failed('secret', 1, { hidden: true }), failed('a', 1), failed('b', 1)];
  expect(headingsOn(tests, [cause('first', ['a', 'b']), cause('second', [])])).toEqual([
    '',
    'first+second',
    'first',
  ]);
});

test("a test's explanation never holds the edit", () => {
  const tests = [failed('a', 1)];
  const causes = scoredCauses([cause('bug', ['a'], { edit: { to: 'the answer' } })], tests);
  expect(JSON.stringify(withExplanations(tests, causes))).not.toContain('the answer');
});
