import type { Assignment } from '../assignment/assignment.ts';
import { distinct } from '../execute/memory-check.ts';
import { describeEnding } from '../model/ending.ts';
import { type Facts, MEMORY_CHECKS, type MemoryFact } from '../model/facts.ts';
import { sum } from '../model/points.ts';
import type { ItemResult } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { pendingTests } from './deciding-script.ts';
import { measureItem } from './measures.ts';

/** The rubric's items that are not tests. What could not be judged is pending, and not 0. */
export function itemsOf(assignment: Assignment, facts: Facts): ItemResult[] {
  const { memoryChecks, handMarked, measures = [] } = assignment.config;
  const memory = (kind: 'leaks' | 'errors'): ItemResult[] => {
    const maxPoints = memoryChecks?.[kind] ?? 0;
    if (!memoryChecks || maxPoints === 0) return [];
    const isDropped = (name: string) => assignment.tests.some((test) => test.name === name && test.dropped);
    const names = memoryChecks.tests.filter((name) => !isDropped(name));
    const { earned, ...rest } = judgeMemory(kind, names, facts);
    const points = earned === undefined ? null : earned ? maxPoints : 0;
    return [{ name: `memory-${kind}`, kind: 'memory', points, maxPoints, ...rest }];
  };
  const byHand = handMarked.map(
    ({ name, points, extra, description }): ItemResult => ({
      name,
      kind: 'hand',
      points: null,
      maxPoints: points,
      extra: extra || undefined,
      description,
    }),
  );
  const unjudged = Object.entries('unjudged' in facts ? facts.unjudged : {}).filter(
    ([name]) => name !== MEMORY_CHECKS && !measures.some((measure) => measure.name === name),
  );
  const checks = unjudged.map(
    ([name, reason]): ItemResult => ({ name, kind: 'check', points: null, maxPoints: 0, reason }),
  );
  const measured = measures.map((measure) => measureItem(measure, assignment, facts));
  const tests = pendingTests(assignment.tests, 'tests' in facts ? facts.tests : {}).map(
    ({ test: { name, points, extra }, reason }): ItemResult => ({
      name,
      kind: 'test',
      points: null,
      maxPoints: points,
      extra: extra || undefined,
      reason: printable(reason),
    }),
  );
  return [...tests, ...measured, ...memory('leaks'), ...memory('errors'), ...checks, ...byHand];
}

function judgeMemory(
  kind: 'leaks' | 'errors',
  names: readonly string[],
  facts: Facts,
): { earned?: boolean } & Pick<ItemResult, 'reason' | 'findings'> {
  if (facts.status !== 'graded')
    return { earned: facts.status === 'grader-error' ? undefined : false, reason: 'not run' };
  const { memory, tests, unjudged } = facts;
  const findings = distinct(Object.values(memory).flatMap((fact) => fact[kind])).map(
    ({ finding }) => finding,
  );
  if (findings.length > 0)
    return {
      earned: false,
      reason: `valgrind found ${kind === 'leaks' ? `leaks${totalLeaked(Object.values(memory))}` : 'memory errors'}`,
      findings,
    };
  if (unjudged[MEMORY_CHECKS]) return { reason: unjudged[MEMORY_CHECKS] };
  // Whether a script passed decides whether its leaks count, and whether it can earn these points.
  const open = Object.keys(memory).find((name) => tests[name]?.kind === 'unjudged');
  if (open) return { reason: `${open} could not be judged` };
  const passing = names.filter((name) => tests[name]?.kind === 'passed');
  if (passing.some((name) => !memory[name]?.unfinished)) return { earned: true };
  const [first = ''] = passing;
  const unfinished = memory[first]?.unfinished;
  const reason = unfinished
    ? `${first}, under valgrind: ${unfinished.kind === 'valgrind-failed' ? "the program's memory errors stopped valgrind itself" : describeEnding(unfinished)}`
    : `needs one of these tests to pass: ${names.join(', ')}`;
  return { earned: false, reason };
}

function totalLeaked(facts: readonly MemoryFact[]): string {
  const leaked = facts.flatMap(({ leaks, leaked }) => (leaks.length > 0 && leaked) || []);
  const total = (part: 'bytes' | 'blocks') => sum(leaked.map((each) => each[part]));
  return leaked.length > 0
    ? `: ${plural(total('bytes'), 'byte')} in ${plural(total('blocks'), 'block')}, over all scripts`
    : '';
}
