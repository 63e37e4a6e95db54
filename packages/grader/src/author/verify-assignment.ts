import { availableParallelism } from 'node:os';
import type { Assignment } from '../assignment/assignment.ts';
import { pointsOnOffer } from '../assignment/parse-assignment.ts';
import { samplesOf, solutionOf } from '../assignment/samples.ts';
import { GraderError } from '../errors.ts';
import { filesUnder } from '../files.ts';
import { type RunOptions, withLocalExaminer } from '../grade/examiner.ts';
import { inParallel } from '../grade/in-parallel.ts';
import type { SubmissionResult } from '../results.ts';
import { score } from '../score/score.ts';

export interface Verification {
  readonly ok: boolean;
  readonly checks: readonly { readonly ok: boolean; readonly message: string }[];
  readonly samples: readonly VerifiedSample[];
}

export interface VerifiedSample {
  readonly result: SubmissionResult;
  /** The tests, items and rules on which it loses more than what it builds on does. */
  readonly caughtBy: readonly string[];
}

/** Checks that an assignment is fit to hand out. The sandbox is `preferred`, since the code is one's own. */
export async function verifyAssignment(
  assignment: Assignment,
  options: RunOptions = {},
): Promise<Verification> {
  const { config, tests, reference, maxScore } = assignment;
  const samples = samplesOf(assignment);
  const own = [solutionOf(assignment), filesUnder(assignment.files, 'starter')];
  // With no solution or starter to try first, a fault of theirs is reported as theirs and not as the grader's.
  const bare = {
    ...assignment,
    files: new Map([...assignment.files].filter(([path]) => !/^(solution|starter)\//.test(path))),
  };
  const all = [
    ...own.map((files, index) => ({ id: index ? 'starter' : 'solution', read: async () => files })),
    ...samples,
  ];
  const [solution, starter, ...results] = await withLocalExaminer(
    bare,
    {
      ...options,
      sandbox: options.sandbox ?? 'preferred',
      explain: Boolean(reference && (options.explain ?? true)),
    },
    ({ examine }) =>
      inParallel(all, availableParallelism(), async (one) =>
        score(assignment, one, await examine(await one.read(), {}, () => {})),
      ),
  );
  const broken = [solution, starter, ...results].find((result) => result?.status === 'grader-error');
  if (broken || !solution || !starter) throw new GraderError(`${broken?.id}: ${broken?.reason}`);

  const checks: { ok: boolean; message: string }[] = [];
  const expect = (claim: string, faults: readonly (string | false | undefined)[]) => {
    const found = faults.filter(Boolean);
    checks.push({
      ok: found.length === 0,
      message: found.length > 0 ? `${claim}: ${found.join('; ')}` : claim,
    });
  };
  const offered = pointsOnOffer(config, tests);
  expect(`the points add up to ${maxScore}`, [offered !== maxScore && `they make ${offered}`]);
  expect(
    'the solution gets full marks, so the expected files are current',
    failureOf(solution) ?? [...lossesOf(solution).keys()].map((name) => `it fails ${name}`),
  );
  if (own[1]?.size) expect('the starter builds', failureOf(starter) ?? []);
  if (reference) {
    const scripts = tests.map(({ name, script, expected }) => ({
      name,
      expected,
      text: script.toString('latin1'),
    }));
    expect(
      'the reference prints the expected files',
      scripts.map(
        ({ name, text, expected }) =>
          expected.stdout && reference.run(text) !== expected.stdout.toString('latin1') && `not ${name}`,
      ),
    );
    expect(
      'no test depends on an open point',
      scripts.map(({ name, text }) => !reference.isFair(text) && `${name} does`),
    );
  }

  const verified = results.map((result, index) => {
    const base = results.find(({ id }) => id === samples[index]?.buildsOn) ?? solution;
    const before = lossesOf(base);
    const lost = [...lossesOf(result)]
      .filter(([name, points]) => points > (before.get(name) ?? -1))
      .map(([name]) => name);
    return { result, base, caughtBy: result.status === 'graded' ? lost : [result.status] };
  });
  const right = verified.filter(({ result }) => result.id.startsWith('right-'));
  const wrong = verified.filter((sample) => !right.includes(sample));
  if (right.length > 0)
    expect(
      'every right sample gets full marks',
      right.map(({ result, caughtBy }) => caughtBy.length > 0 && `${result.id} fails ${caughtBy.join(', ')}`),
    );
  if (wrong.length > 0)
    expect(
      'every mistake loses points',
      wrong.map(({ result, base }) => Number(result.score) >= Number(base.score) && `${result.id} does not`),
    );
  const known = (id: string) => reference?.mistakes.some(({ name }) => name === id);
  if (results.some(({ id }) => known(id))) {
    const misnamed = ({ id, tests }: SubmissionResult) =>
      tests.map(({ explanation }) => explanation?.mistake).find((name) => name && name !== id);
    expect(
      'no mistake is named wrongly',
      results.map(
        (result) => known(result.id) && misnamed(result) && `${result.id} is called ${misnamed(result)}`,
      ),
    );
  }
  return {
    ok: checks.every(({ ok }) => ok),
    checks,
    samples: verified.map(({ result, caughtBy }) => ({ result, caughtBy })),
  };
}

const failureOf = ({ status, reason, buildLog = '' }: SubmissionResult) =>
  status === 'graded' ? undefined : [`${reason}\n${buildLog}`.trimEnd()];

function lossesOf({ tests, items, adjustments }: SubmissionResult): Map<string, number> {
  return new Map([
    ...tests
      .filter(({ verdict }) => verdict !== 'pass')
      .map(({ name, maxPoints }) => [name, maxPoints] as const),
    ...items
      .filter(({ points, maxPoints }) => points !== null && points < maxPoints)
      .map(({ name, maxPoints }) => [name, maxPoints] as const),
    ...adjustments.map(({ rule, points }) => [rule, -points] as const),
  ]);
}
