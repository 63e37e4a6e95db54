import { type Assignment, scriptsOf, type Test } from '../assignment/assignment.ts';
import type { Examined, Facts, TestFact } from '../model/facts.ts';
import { rounded } from '../model/points.ts';
import type { Adjustment, Note, SubmissionResult, TestResult } from '../model/results.ts';
import type { StudentMarks, Submission } from '../model/submission.ts';
import { excerpt, plural } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { withCauses } from './causes.ts';
import { itemsOf } from './items.ts';
import { latePenalty } from './late-penalty.ts';
import { numbersOf } from './measures.ts';
import { type Unmarked, withMarks } from './with-marks.ts';

/** Further failures keep their reason alone, which bounds a report whatever the number of tests. */
const DETAILED_FAILURES = 20;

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
  let detailed = 0;
  const judged = assignment.tests.map((test): TestResult => {
    const factOf = ({ name }: Test) => (examined?.status === 'graded' ? examined.tests[name] : undefined);
    const failing = scriptsOf([test]).reduce((worst, next) =>
      shareOf(factOf(next)) < shareOf(factOf(worst)) ? next : worst,
    );
    const fact = factOf(failing);
    const result = verdictOn(test, fact);
    if (!fact || !examined) return result;
    if (fact.verdict === 'pass')
      return config.measures
        ? { ...result, ...numbersOf(config.measures, examined, test), baselines: test.baselines?.() }
        : result;
    const details = detailed++ < DETAILED_FAILURES && {
      script: excerpt(failing.script, 40, 2000),
      command: failing.run,
      difference: fact.difference,
      stdout: fact.stdout,
      stderr: fact.stderr,
    };
    return {
      ...result,
      description: test.description,
      reason: fact.reason,
      message: fact.message,
      scriptName: failing === test ? undefined : failing.name,
      ...details,
      reproduce: test.hidden ? undefined : reproduce?.(test.name),
    };
  });
  const reason = 'reason' in facts ? facts.reason : facts.build.failure;
  const result = {
    id,
    student,
    status: facts.status,
    reason: reason && printable(reason),
    score: null,
    maxScore,
    files: [...(examined?.files ?? [])],
    buildLog: examined?.build.log || undefined,
    notes: [...notes, ...(examined?.notes ?? [])].map(({ kind, text }) => ({ kind, text: printable(text) })),
    adjustments: examined?.status === 'graded' ? [...deductions(assignment, examined)] : [],
    tests: withCauses(judged, examined?.causes ?? []),
    items: itemsOf(assignment, facts),
  };
  return { result, late: latePenalty(student, config.due, config.late) };
}

const shareOf = (fact?: TestFact) => (fact?.verdict === 'pass' ? 1 : (fact?.share ?? 0));

function verdictOn({ name, points, extra, hidden }: Test, fact?: TestFact): TestResult {
  const verdict = fact?.verdict ?? 'not-run';
  return {
    name,
    verdict,
    points: verdict === 'pass' ? points : rounded(points * shareOf(fact)),
    maxPoints: points,
    extra: extra || undefined,
    hidden: hidden || undefined,
  };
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
