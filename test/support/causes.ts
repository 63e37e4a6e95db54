// Results written as data, for tests of how causes are shown.

export const causeWith = (more = {}) => ({
  heading: 'A freed block is not merged.',
  tests: ['one'],
  points: 10,
  script: 'init size=100 fit=first\nalloc a 10\nfree a\nalloc b 1\nstats\n',
  expected: 'size 90\n',
  actual: 'size 80\n',
  difference: {
    ...{ stream: 'stdout', line: 1, column: 6, caret: 5 },
    rows: [{ same: false, expected: { line: 1, text: 'size 90⏎' }, actual: { line: 1, text: 'size 80⏎' } }],
  },
  ...more,
});

export const placeAt = (line, more = {}) => ({
  ...{ file: 'list.c', line, function: 'join', evidence: 'seen' },
  source: [{ line, text: `  statement_${line}();` }],
  ...more,
});

export const FAULTY_CALL = {
  call: {
    ...{ scriptLine: 3, text: 'free a', function: 'kfree', query: 'stats' },
    expected: 'Free size = 100\nFree chunks = 1\n',
    actual: 'Free size = 100\nFree chunks = 2\n',
  },
};

export const REPAIRED = {
  locations: [
    placeAt(96, {
      evidence: 'suspected',
      method: 'repair',
      note: 'a change on this line makes 3 more tests pass',
    }),
  ],
  edit: { file: 'list.c', line: 96, from: 'size = next->size', to: 'size += next->size' },
};

export const failedTest = (name, more = {}) => ({
  name,
  verdict: 'wrong-output',
  points: 0,
  maxPoints: 10,
  ...more,
});

export const resultWith = (more = {}) => ({
  ...{ id: 'a', status: 'graded', score: 0, maxScore: 10, files: ['list.c'], adjustments: [], items: [] },
  tests: [failedTest('one')],
  ...more,
});
