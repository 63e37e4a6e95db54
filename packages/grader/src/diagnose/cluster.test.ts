import { expect, test } from 'vitest';
import { cluster } from './cluster.ts';

/** Failures named a, b, c and so on, and the causes as strings of those letters. */
const causesOf = (failures) =>
  cluster(
    failures.map((clues, index) => ({
      id: 'abcdef'[index],
      input: `${index}`,
      symptom: `${index}`,
      ...clues,
    })),
  )
    .map((group) => group.map(({ id }) => id).join(''))
    .sort();

test.each([
  'input',
  'smallInput',
  'stoppingPlace',
  'memoryError',
  'mistake',
  'repair',
  'faultyCall',
  'symptom',
])('failures with the same %s have one cause', (clue) => {
  expect(causesOf([{ [clue]: 'x' }, { [clue]: 'y' }, { [clue]: 'x' }])).toEqual(['ac', 'b']);
});

test.each([
  [
    'crashes at two places that look alike',
    [
      { stoppingPlace: '49', symptom: 'crash' },
      { stoppingPlace: '101', symptom: 'crash' },
    ],
    ['a', 'b'],
  ],
  [
    'one symptom after two faulty calls',
    [
      { faultyCall: 'kfree', symptom: 'x' },
      { faultyCall: 'kalloc', symptom: 'x' },
    ],
    ['a', 'b'],
  ],
  [
    'two names for one call',
    [
      { mistake: 'left', faultyCall: 'kfree' },
      { mistake: 'right', faultyCall: 'kfree' },
    ],
    ['a', 'b'],
  ],
  [
    'two names that one edit fixes',
    [
      { mistake: 'left', repair: '96' },
      { mistake: 'right', repair: '96' },
    ],
    ['ab'],
  ],
  [
    'a crash and a wrong output that a third failure links',
    [{ stoppingPlace: '7' }, { repair: '3' }, { stoppingPlace: '7', repair: '3' }],
    ['abc'],
  ],
  [
    'a name, and a failure that its mistake would not cause',
    [
      { mistake: 'left', faultyCall: 'kfree' },
      { faultyCall: 'kfree' },
      { faultyCall: 'kfree', ruledOut: ['left'] },
    ],
    ['ab', 'c'],
  ],
  [
    'a timeout that was not run again',
    [
      { stoppingPlace: '7', symptom: 'timeout' },
      { symptom: 'timeout', isUnexamined: true },
    ],
    ['ab'],
  ],
  [
    'the same, beside two endless loops',
    [
      { stoppingPlace: '7', symptom: 'timeout' },
      { stoppingPlace: '9', symptom: 'timeout' },
      { symptom: 'timeout', isUnexamined: true },
    ],
    ['a', 'b'],
  ],
])('%s', (_, failures, causes) => {
  expect(causesOf(failures)).toEqual(causes);
});
