import { type Assignment, scriptsOf } from '../assignment/assignment.ts';
import { describeBuildFailure } from '../execute/judges/describe-failure.ts';
import type { Examined, Facts } from '../model/facts.ts';
import { rounded } from '../model/points.ts';
import type { Adjustment, Note, SubmissionResult } from '../model/results.ts';
import type { StudentMarks, Submission } from '../model/submission.ts';
import { plural } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { scoredCauses, withExplanations } from './causes.ts';
import { pendingTests } from './deciding-script.ts';
import { itemsOf } from './items.ts';
import { latePenalty } from './late-penalty.ts';
import { memoryNotes } from './memory-items.ts';
import { testResults } from './test-results.ts';
import { type Unmarked, withMarks } from './with-marks.ts';

type Who = Pick<Submission, 'id' | 'student'>;

interface Context {
  readonly marks?: StudentMarks;
  /** From outside the run: from reading the work. */
  readonly notes?: readonly Note[];
  /** The command that runs a test again. */
  readonly reproduce?: (test: string) => string;
}

/** A pure function of the facts, the rubric and the marks. */
export const score = (
  assignment: Assignment,
  who: Who,
  facts: Facts,
  context: Context = {},
): SubmissionResult => withMarks(unmarkedScore(assignment, who, facts, context), context.marks);

/** All of a score that does not depend on what the instructor types. */
export function unmarkedScore(
  assignment: Assignment,
  { id, student }: Who,
  facts: Facts,
  { notes = [], reproduce }: Omit<Context, 'marks'>,
): Unmarked {
  const { config, maxScore } = assignment;
  const examined = 'build' in facts ? facts : undefined;
  const graded = examined?.status === 'graded' ? examined : undefined;
  const reason =
    'reason' in facts ? facts.reason : facts.build.failure && describeBuildFailure(facts.build.failure);
  const onPending = pendingTests(assignment.tests, graded?.tests ?? {}).map(({ test, reason }) => ({
    kind: 'points-pending',
    text: `${test.name} could not be judged: ${reason}`,
  }));
  const tests = testResults(assignment, graded, reproduce);
  const droppedScripts = scriptsOf(assignment.tests.filter(({ dropped }) => dropped)).map(({ name }) => name);
  const causes = scoredCauses(examined?.causes ?? [], tests, new Set(droppedScripts));
  const result = {
    id,
    student,
    status: facts.status,
    reason: reason && printable(reason),
    score: null,
    maxScore,
    files: [...(examined?.files ?? [])],
    buildLog: examined?.build.log || undefined,
    notes: [...notes, ...(examined?.notes ?? []), ...onPending, ...memoryNotes(assignment, facts)].map(
      ({ kind, text }) => ({
        kind,
        text: printable(text),
      }),
    ),
    adjustments: graded ? [...deductions(assignment, graded)] : [],
    tests: withExplanations(tests, causes),
    items: itemsOf(assignment, facts),
    causes,
  };
  return { result, late: latePenalty(student, config.due, config.late) };
}

function* deductions(
  { config }: Assignment,
  { build, failedChecks, symbols }: Examined,
): Generator<Adjustment> {
  if (config.warnings && build.warnings > 0) {
    const points = rounded(config.warnings.points * build.warnings);
    yield { rule: 'compiler-warnings', points, reason: plural(build.warnings, 'compiler warning') };
  }
  for (const { name, points, description } of config.checks) {
    if (!Object.hasOwn(failedChecks, name)) continue;
    yield {
      rule: name,
      points,
      reason: `not met: ${description ?? name}`,
      detail: failedChecks[name] || undefined,
    };
  }
  const used = config.forbidden?.calls.filter((name) => symbols.includes(name)) ?? [];
  if (config.forbidden && used.length > 0) {
    yield {
      rule: 'forbidden-calls',
      points: config.forbidden.points,
      reason: `the code uses ${used.join(', ')}`,
    };
  }
}
