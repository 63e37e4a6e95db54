import { expect, test } from 'vitest';
import {
  causeWith,
  FAULTY_CALL,
  failedTest,
  placeAt,
  REPAIRED,
  resultWith,
} from '../../../../test/support/causes.ts';
import { formatFeedback } from './format-feedback.ts';

const shown = (more, options = {}) => formatFeedback(resultWith({ causes: [causeWith(more)] }), options);

test('a faulty call is marked in the script, with the state after it and the line that a repair changes', () => {
  expect(shown({ ...FAULTY_CALL, ...REPAIRED }, { short: true })).toContain(`
Cause 1: A freed block is not merged.
  10 points: one.
  Script: init size=100 fit=first
          alloc a 10
          free a  <- the state is first wrong after this call, in kfree
          alloc b 1
          stats
  Right after that call, "stats" prints:
  expected 2 | Free chunks = 1
  got      2 | Free chunks = 2
  A change on this line makes 3 more tests pass: list.c:96 in join
  > 96 | statement_96();
`);
});

test("a call's own wrong result is shown once, with a difference or without", () => {
  const call = { scriptLine: 5, text: 'stats', expected: 'size 90\n', actual: 'size 80\n' };
  for (const text of [shown({ call }), shown({ call, difference: undefined })]) {
    expect(text).toContain('stats  <- this call gives a wrong result\n');
    expect(text.match(/size [89]0/g)).toEqual(['size 90', 'size 80']);
  }
});

test('a long script is shortened around its faulty call', () => {
  const script = Array.from({ length: 60 }, (_, index) => `step ${index + 1}\n`).join('');
  const call = { ...FAULTY_CALL.call, scriptLine: 20, text: 'step 20' };
  expect(shown({ script, call }, { short: true })).toMatch(
    /step 2\n.*17 more lines.*\n *step 20 {2}<- .*29 more lines/s,
  );
  expect(shown({ script, call, isWholeTest: true })).toContain('Line 20 of the test: step 20  <- the state');
});

test('a crash shows its values, and an earlier event on the line of a caller is kept', () => {
  const [inner, outer] = [placeAt(5), placeAt(20, { function: 'main' })];
  const fault = { kind: 'use-after-free', text: 'Freed memory is read.', stack: [inner, outer] };
  const locations = [
    { ...inner, values: [{ name: 'p->name', value: '"\x1b[2J"' }] },
    { ...outer, note: 'freed here' },
    { ...outer, note: 'any wording', isCaller: true },
  ];
  const text = shown({ heading: fault.text, fault, locations });
  expect(text).toContain(`
  At list.c:5 in join
  > 5 | statement_5();
  Values when it stopped:
    p->name = "\\x1b[2J"
  Called from main (list.c:20)
  Freed here: list.c:20 in main:  statement_20();

`);
  expect(text.split(fault.text)).toHaveLength(2);
});

test('causes that look alike are not merged or reordered', () => {
  const causes = [
    causeWith({ heading: 'First.', points: 1 }),
    causeWith({ heading: 'Second.', tests: ['two'] }),
  ];
  expect(formatFeedback(resultWith({ tests: [failedTest('two'), failedTest('one')], causes }))).toMatch(
    /two .*cause 2\n.*one .*cause 1\n\nCause 1: First\.[\s\S]*Cause 2: Second\./,
  );
});

test('five causes with every detail and twelve failing topics fit 60 lines', () => {
  const tests = [...'abcdefghijkl'].map((name) => failedTest(name));
  const locations = [placeAt(5, { method: 'output-call', note: 'printed here' }), ...REPAIRED.locations];
  const causes = [...'abcde'].map((name) => causeWith({ ...FAULTY_CALL, locations, tests: [name] }));
  const text = formatFeedback(resultWith({ tests, causes }), { short: true });
  expect(text.trimEnd().split('\n').length).toBeLessThanOrEqual(60);
  expect(text).toMatch(/Cause 1: .*\n.*\n {2}Script: /);
  expect(text.match(/Printed here: list\.c:5/g)).toHaveLength(5);
});
