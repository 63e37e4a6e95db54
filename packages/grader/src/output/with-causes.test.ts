import { expect, test } from 'vitest';
import { failedTest, placeAt, resultWith } from '../../../../test/support/causes.ts';
import { formatFeedback } from './format-feedback.ts';
import { studentView } from './student-view.ts';
import { withCauses } from './with-causes.ts';

const explained = (script, more = {}) => ({ script, expected: '', actual: '', ...more });
const fault = { kind: 'double-free', text: 'A block is freed twice.', stack: [placeAt(5), placeAt(20)] };
const locations = [
  placeAt(5),
  placeAt(20, { note: 'freed here' }),
  placeAt(20, { note: 'called from here' }),
];
const guessed = explained('guessed', { locations: [placeAt(7, { evidence: 'suspected' })] });

/** As they were stored before results had `causes`. */
const STORED = resultWith({
  tests: [
    failedTest('missing', {
      maxPoints: 30,
      explanation: explained('missing', { summary: 'Nothing is compacted.', isMissingFeature: true }),
    }),
    failedTest('bonus', { extra: true, explanation: guessed }),
    failedTest('small', {
      points: 9,
      explanation: guessed,
      moreExplanations: [explained('later', { reason: 'killed' })],
    }),
    failedTest('crash-1', { explanation: explained('crash', { fault, locations }) }),
    failedTest('crash-2', { explanation: explained('crash', { fault }) }),
  ],
  items: [
    {
      name: 'memory',
      kind: 'memory',
      points: 0,
      maxPoints: 5,
      findings: [{ message: 'bad', fault, locations }],
    },
  ],
});

test('stored explanations become causes, by points lost and with missing features last', () => {
  expect(withCauses(STORED).causes).toMatchObject([
    { heading: fault.text, tests: ['crash-1', 'crash-2'], points: 20, locations },
    { heading: 'The output is wrong.', tests: ['bonus', 'small'], points: 1, extraPoints: 10 },
    { heading: 'The program fails: killed.', tests: [], points: 0 },
    { heading: 'Nothing is compacted.', tests: ['missing'], points: 30 },
  ]);
});

test('a result that has causes keeps them, even when there are none', () => {
  expect(withCauses({ ...STORED, causes: [] })).toEqual({ ...STORED, causes: [] });
});

test("a stored result is formatted, and reaches a student's page, with its causes", () => {
  const text = formatFeedback(STORED);
  expect(text.match(/Called from.*|Freed here/g)).toEqual([
    'Called from join (list.c:20)',
    'Freed here',
    'Called from join (list.c:20)',
    'Freed here',
  ]);
  expect(text).toMatch(/Cause 2: .*A guess: list\.c:7/s);
  expect(studentView({ submissions: [] }, STORED).submissions[0].causes).toHaveLength(4);
});
