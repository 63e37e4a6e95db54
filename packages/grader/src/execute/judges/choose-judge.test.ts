import { expect, test } from 'vitest';
import { GraderError } from '../../model/errors.ts';
import { firstThatApplies } from './choose-judge.ts';

const PASSED = { kind: 'passed', reported: {} };
const passing = { appliesTo: () => true, judge: async (_run, tests) => tests.map(() => PASSED) };
const tests = [{ isUnit: true }, {}, { isUnit: true }];
const withUnitJudge = (judge) =>
  firstThatApplies([{ appliesTo: ({ isUnit }) => isUnit, judge }, passing])({}, tests);

test('a judge gets all of its tests at once, and the facts come back in the order of the tests', async () => {
  const facts = await withUnitJudge(async (_run, own) =>
    own.map((_, index) => `${index + 1} of ${own.length}`),
  );
  expect(facts).toEqual(['1 of 2', PASSED, '2 of 2']);
});

test('a judge that throws leaves only its own tests unjudged', async () => {
  const unjudged = { kind: 'unjudged', error: 'no report' };
  expect(await withUnitJudge(() => Promise.reject(new GraderError('no report')))).toEqual([
    unjudged,
    PASSED,
    unjudged,
  ]);
});

test('a test that its judge left out has not passed', async () => {
  expect(await withUnitJudge(async () => [PASSED])).toMatchObject([PASSED, PASSED, { kind: 'unjudged' }]);
});
