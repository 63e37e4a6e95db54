import { expect, test } from 'vitest';
import { bestEdit } from './search.ts';

test.each([
  ['the edit that fixes most', { 7: 2, 12: 4 }, true, 4, 12],
  ['none when another place does as well', { 7: 4, 12: 4 }, true, 4, undefined],
  ['the first of two at one place', { 7: 4, 8: 4 }, true, 4, 7],
  ['none that fixes under half of a few', { 7: 1 }, true, 5, undefined],
  ['one that fixes the only script', { 7: 1 }, true, 1, 7],
  ['not that one while other lines are untried', { 7: 1 }, false, 1, undefined],
  ['nor while few scripts could object', { 7: 1 }, true, 1, undefined, 2],
  ['one that fixes three, in any case', { 7: 3 }, false, 20, 7],
])('offers %s', (_, fixedByLine, isComplete, enough, line, passing = 9) => {
  const found = Object.entries(fixedByLine).map(([at, fixed]) => ({
    candidate: { site: { path: 'a.c' }, edit: { line: Number(at) } },
    fixed,
  }));
  const best = bestEdit({ found, isComplete }, { enough, passing: Array(passing) });
  expect(best?.isTied ? undefined : best?.candidate.edit.line).toBe(line);
});
