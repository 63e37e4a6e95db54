import { availableParallelism } from 'node:os';
import {
  type Assignment,
  outputDependsOnlyOnInput,
  scriptsOf,
  withoutDropped,
} from '../../assignment/assignment.ts';
import { totalPoints } from '../../assignment/parse-assignment.ts';
import { samplesOf, solutionOf } from '../../assignment/samples.ts';
import { exposedCases } from '../../assignment/unit-tests.ts';
import { GraderError } from '../../model/errors.ts';
import { filesUnder } from '../../model/files.ts';
import type { SubmissionResult } from '../../model/results.ts';
import type { Submission } from '../../model/submission.ts';
import { score } from '../../score/score.ts';
import { type RunOptions, withLocalExaminer } from '../examine/examiner.ts';
import { inParallel } from '../examine/in-parallel.ts';
import { withoutOwnCode } from '../examine/own-work.ts';
import { type Claim, claim, lossesOf } from './claims.ts';
import { dominantTestWarning } from './dominant-test.ts';
import { type VerifiedSample, verifySamples } from './verify-samples.ts';

export interface Verification {
  readonly ok: boolean;
  readonly checks: readonly Claim[];
  readonly samples: readonly VerifiedSample[];
}

/** Checks that an assignment is fit to hand out. The sandbox is `preferred`, since the code is one's own. */
export async function verifyAssignment(
  assignment: Assignment,
  options: RunOptions = {},
): Promise<Verification> {
  const { config, tests, reference, maxScore } = assignment;
  const samples = samplesOf(assignment);
  const own = Object.entries({
    solution: solutionOf(assignment),
    starter: filesUnder(assignment.files, 'starter'),
  })
    .filter(([, files]) => files.size > 0)
    .map(([id, files]) => ({ id, read: async () => files }));
  for (const path of unlistedScripts(assignment))
    options.warn?.(`${path} belongs to no test in assignment.yaml.`);
  for (const message of exposedCases(assignment.files, tests, config.unitTests?.framework))
    options.warn?.(message);

  const results = await gradeAll(assignment, [...own, ...samples], options);
  const [solution, ...starter] = results.slice(0, own.length) as [SubmissionResult, ...SubmissionResult[]];
  for (const { score: earned } of starter)
    if (earned !== null && earned > maxScore / 4)
      options.warn?.(`The untouched starter earns ${earned} of ${maxScore}, which is over a quarter.`);
  // The first run has already warned of a missing sandbox.
  const dominant =
    options.warn &&
    solution.status === 'graded' &&
    (await dominantTestWarning(assignment, { ...options, warn: undefined }));
  if (dominant) options.warn?.(dominant);
  const verified = verifySamples(samples, results.slice(own.length), solution, reference);
  const checks = [
    ...claim(
      `the points add up to ${maxScore}`,
      [totalPoints(config, tests)],
      (sum) => sum !== maxScore && `they make ${sum}`,
    ),
    ...claim(
      'the solution gets full marks, so the expected files are current',
      [solution],
      (result) => failureOf(result) ?? shortfallOf(result),
    ),
    ...claim(
      'the solution gets at least 90% of the points of each measure',
      solution.items.filter(({ kind }) => kind === 'measure'),
      ({ name, points, maxPoints, reason }) =>
        (points ?? 0) < 0.9 * maxPoints && `${name} gets ${points ?? 'none'} (${reason})`,
    ),
    ...claim('the starter builds', starter, failureOf),
    ...claim(
      'the starter leaves work to do',
      starter,
      (result) =>
        lossesOf(result).size === 0 && Number(result.score) >= Number(solution.score) && 'it gets full marks',
    ),
    ...againstReference(assignment),
    ...verified.checks,
  ];
  return { ok: checks.every(({ ok }) => ok), checks, samples: verified.samples };
}

async function gradeAll(assignment: Assignment, all: readonly Submission[], options: RunOptions) {
  const { sandbox = 'preferred', explain = true } = options;
  // With no solution or starter to try first, a fault of theirs is reported as theirs and not as the grader's.
  const results = await withLocalExaminer(
    withoutOwnCode(assignment),
    { ...options, sandbox, explain: explain && assignment.reference !== undefined, explainsBriefly: true },
    ({ examine }) =>
      inParallel(all, availableParallelism, async (one) =>
        score(assignment, one, await examine(await one.read())),
      ),
  );
  const broken = results.find(({ status }) => status === 'grader-error');
  if (broken) throw new GraderError(`${broken.id}: ${broken.reason}`);
  for (const { id, tests } of results) {
    const unjudged = tests.find(({ pending }) => pending);
    if (unjudged) throw new GraderError(`${id}: ${unjudged.reason}`);
  }
  return results;
}

function againstReference({ reference, tests }: Assignment): Claim[] {
  if (!reference) return [];
  // The reference knows nothing of a script's own command.
  const texts = scriptsOf(withoutDropped(tests))
    .filter(outputDependsOnlyOnInput)
    .map(({ name, script, expected }) => ({
      name,
      script: script.toString('latin1'),
      stdout: expected.stdout?.toString('latin1'),
    }));
  return [
    ...claim(
      'the reference prints the expected files',
      texts,
      ({ name, script, stdout }) => stdout !== undefined && reference.run(script) !== stdout && `not ${name}`,
    ),
    ...claim(
      'no test depends on behaviour that the handout leaves open',
      texts,
      ({ name, script }) => !reference.isFair(script) && `${name} does`,
    ),
  ];
}

function unlistedScripts({ files, tests }: Assignment): string[] {
  const used = new Set(scriptsOf(tests).flatMap(({ paths = [] }) => paths));
  return [...files.keys()].filter((path) => /^tests\/.*\.(txt|in)$/.test(path) && !used.has(path));
}

const failureOf = ({ status, reason, buildLog = '' }: SubmissionResult) =>
  status === 'graded' ? undefined : `${reason}\n${buildLog}`.trimEnd();

function shortfallOf(result: SubmissionResult): string {
  const reasons = new Map([
    ...[...result.tests, ...result.items].map(({ name, reason }) => [name, reason] as const),
    ...result.adjustments.map(({ rule, reason }) => [rule, reason] as const),
  ]);
  return [...lossesOf(result).keys()].map((name) => `it fails ${name} (${reasons.get(name)})`).join('; ');
}
