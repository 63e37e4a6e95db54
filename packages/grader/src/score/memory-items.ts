import { type Assignment, scriptsOf, withoutDropped } from '../assignment/assignment.ts';
import { distinct } from '../execute/faults/valgrind-log.ts';
import { describeEnding } from '../model/ending.ts';
import { type Facts, MEMORY_CHECKS, MEMORY_KINDS, type MemoryFact, type MemoryKind } from '../model/facts.ts';
import { sum } from '../model/points.ts';
import type { Finding, ItemResult, Note } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';

type Judgement =
  | { readonly kind: 'earned' }
  | { readonly kind: 'lost'; readonly reason: string; readonly findings?: Finding[] }
  /** The grader failed, and a note says so already. */
  | { readonly kind: 'unjudged'; readonly reason: string }
  /** valgrind found nothing, but its runs were not such that it had to. */
  | { readonly kind: 'no-evidence'; readonly reason: string };

/** The points for no leaks and for no memory errors. They are earned only on evidence, and pending without it. */
export function memoryItems(assignment: Assignment, facts: Facts): ItemResult[] {
  return judgements(assignment, facts).map(({ name, maxPoints, judgement: { kind, ...rest } }) => {
    const points = kind === 'earned' ? maxPoints : kind === 'lost' ? 0 : null;
    return { name, kind: 'memory', points, maxPoints, ...rest };
  });
}

export const memoryNotes = (assignment: Assignment, facts: Facts): Note[] =>
  judgements(assignment, facts).flatMap(({ name, judgement }) =>
    judgement.kind === 'no-evidence'
      ? { kind: 'points-pending', text: `${name} could not be judged: ${judgement.reason}` }
      : [],
  );

const judgements = (assignment: Assignment, facts: Facts) =>
  MEMORY_KINDS.flatMap((kind) => {
    const maxPoints = assignment.config.memoryChecks?.[kind];
    return maxPoints ? { name: `memory-${kind}`, maxPoints, judgement: judge(kind, assignment, facts) } : [];
  });

function judge(kind: MemoryKind, assignment: Assignment, facts: Facts): Judgement {
  if (facts.status !== 'graded')
    return { kind: facts.status === 'grader-error' ? 'unjudged' : 'lost', reason: 'not run' };
  const { memory, tests, unjudged } = facts;
  const runs = Object.values(memory);
  const findings = distinct(runs.flatMap((fact) => fact[kind])).map(({ finding }) => finding);
  if (findings.length > 0) {
    const reason = `valgrind found ${kind === 'leaks' ? `leaks${totalLeaked(runs)}` : 'memory errors'}`;
    return { kind: 'lost', reason, findings };
  }
  if (unjudged[MEMORY_CHECKS]) return { kind: 'unjudged', reason: unjudged[MEMORY_CHECKS] };
  // Whether a script passed decides whether its leaks count, and whether it can earn these points.
  const open = Object.keys(memory).find((name) => tests[name]?.kind === 'unjudged');
  if (open) return { kind: 'unjudged', reason: `${open} could not be judged` };

  const hasPassed = (name: string) => tests[name]?.kind === 'passed';
  const listed = assignment.config.memoryChecks?.tests ?? [];
  const required = withoutDropped(assignment.tests).filter(({ name }) => listed.includes(name));
  if (!required.some((test) => scriptsOf([test]).every(({ name }) => hasPassed(name))))
    return {
      kind: 'lost',
      reason: `needs one of these tests to pass: ${required.map(({ name }) => name).join(', ')}`,
    };

  for (const [name, { unfinished }] of Object.entries(memory)) {
    if (!unfinished || !hasPassed(name)) continue;
    const how =
      unfinished.kind === 'valgrind-failed'
        ? "the program's memory errors stopped valgrind itself"
        : describeEnding(unfinished);
    // Without a memory error, the cause may be valgrind's own slowness or size.
    const isOwnFault = runs.some(({ errors }) => errors.length > 0);
    return { kind: isOwnFault ? 'lost' : 'no-evidence', reason: `${name}, under valgrind: ${how}` };
  }
  const doubt = runs.map(({ doubts }) => doubts?.[kind]).find(Boolean);
  return doubt ? { kind: 'no-evidence', reason: doubt } : { kind: 'earned' };
}

function totalLeaked(facts: readonly MemoryFact[]): string {
  const leaked = facts.flatMap(({ leaks, leaked }) => (leaks.length > 0 && leaked) || []);
  const total = (part: 'bytes' | 'blocks') => sum(leaked.map((each) => each[part]));
  return leaked.length > 0
    ? `: ${plural(total('bytes'), 'byte')} in ${plural(total('blocks'), 'block')}, over all scripts`
    : '';
}
