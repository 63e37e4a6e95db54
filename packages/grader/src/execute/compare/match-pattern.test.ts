import { expect, onTestFinished, test, vi } from 'vitest';
import { GraderError } from '../../model/errors.ts';
import { matchesPattern } from './match-pattern.ts';

test.for([
  [/.*Total: 3/, `${'.'.repeat(300_000)}\nTotal: 3\n`, true],
  [/.*Total: 3/, `${'.'.repeat(300_000)}\nTotal: 4\n`, false],
  [/^(a+)+$/, `${'a'.repeat(40)}b`, false],
])('%s is decided with no time limit, though backtracking would take minutes', ([pattern, text, matches]) => {
  expect(matchesPattern(pattern, text)).toBe(matches);
});

test('a pattern that needs backtracking and runs out of CPU time is neither a pass nor a failure', () => {
  expect(() => matchesPattern(/^(a+)+\1$/, `${'a'.repeat(40)}b`, 0.05)).toThrow(GraderError);
});

test('time in which the grader had no processor does not count against a pattern', () => {
  const usage = vi.spyOn(process, 'cpuUsage').mockReturnValue({ user: 0, system: 0 });
  onTestFinished(() => usage.mockRestore());
  expect(matchesPattern(/.*(T)\1/, `${'.'.repeat(20_000)}\nTT`, 0.02)).toBe(true);
});
