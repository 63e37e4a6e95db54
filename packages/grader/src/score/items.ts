import type { Assignment } from '../assignment/assignment.ts';
import { type Facts, MEMORY_CHECKS } from '../model/facts.ts';
import type { ItemResult } from '../model/results.ts';
import { printable } from '../model/text/visible.ts';
import { pendingTests } from './deciding-script.ts';
import { measureItem } from './measures.ts';
import { memoryItems } from './memory-items.ts';

/** The rubric's items that are not tests. What could not be judged is pending, and not 0. */
export function itemsOf(assignment: Assignment, facts: Facts): ItemResult[] {
  const { handMarked, measures = [] } = assignment.config;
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
  return [...tests, ...measured, ...memoryItems(assignment, facts), ...checks, ...byHand];
}
