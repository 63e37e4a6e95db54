import type { Ending, LimitName } from './ending.ts';
import type { Difference, TestResult, Verdict } from './results.ts';

/** What a judge found on one script of a test. It holds no points and no sentences of ours. */
export type TestFact = Passed | Failure | Unjudged;

export type Failure = Mismatched | Killed | Rejected | CaseFailed | SetupFailed;

export interface Passed {
  readonly kind: 'passed';
  /** The numbers that the run reported for the assignment's measures, by name. */
  readonly reported: Readonly<Record<string, readonly number[]>>;
}

/** The program exited, and what it left is not what the test expects. */
interface Mismatched {
  readonly kind: 'mismatched';
  readonly run: RunSummary;
  readonly mismatches: readonly Mismatch[];
}

export type Mismatch =
  | { readonly kind: 'output'; readonly difference: Difference }
  | { readonly kind: 'missing-file'; readonly path: string }
  | { readonly kind: 'exit-status'; readonly actual: number; readonly expected: number };

/** A signal or a limit ended the program. */
interface Killed {
  readonly kind: 'killed';
  readonly run: RunSummary;
  /** In the output up to then. */
  readonly mismatches: readonly Mismatch[];
  /** Whose time limit was in force: the test's own, that of `afterTimeouts`, or a hosted grader's. */
  readonly timeLimit: 'own' | 'after-timeouts' | 'deadline';
}

/** The test's checker gave less than all of the points. */
interface Rejected {
  readonly kind: 'rejected';
  readonly run: RunSummary;
  /** From 0, and below 1. */
  readonly share: number;
  readonly message: string;
}

/** The test program exited, and did not report that the test's unit-test case passed. */
interface CaseFailed {
  readonly kind: 'case-failed';
  readonly run: RunSummary;
  readonly outcome: CaseOutcome;
}

export type CaseOutcome =
  /** `message` is the framework's. `share` is 0 unless the case gives partial credit. */
  | { readonly status: 'failed'; readonly message: string; readonly share: number }
  | { readonly status: 'skipped' | 'unreported' };

/** The test's setup command failed, so the program never ran. `run` is the setup's. */
interface SetupFailed {
  readonly kind: 'setup-failed';
  readonly run: RunSummary;
}

/** The judge itself failed. That is neither a pass nor a failure, so the test's points are pending. */
interface Unjudged {
  readonly kind: 'unjudged';
  readonly error: string;
}

/** What is kept of a run that failed. */
export interface RunSummary {
  readonly ending: Ending;
  /** The last lines of each stream. */
  readonly stdout: string;
  readonly stderr: string;
  /** Of all of stdout, to tell whether another run printed the same. */
  readonly stdoutHash: string;
  /** Whether a script gave up for lack of some program, so that installing it could change the result. */
  readonly mayLackProgram: boolean;
}

export const isFailure = (fact?: TestFact): fact is Failure =>
  fact !== undefined && fact.kind !== 'passed' && fact.kind !== 'unjudged';

/** The part of its test's points that a script has earned, from 0 to 1. */
export function shareOf(fact?: TestFact): number {
  if (fact?.kind === 'passed') return 1;
  if (fact?.kind === 'case-failed') return fact.outcome.status === 'failed' ? fact.outcome.share : 0;
  return fact?.kind === 'rejected' ? fact.share : 0;
}

/** Whether a script costs its test all of its points, whatever the test's other scripts do. */
export const earnsNothing = (fact?: TestFact): boolean => isFailure(fact) && shareOf(fact) === 0;

export function differenceIn(fact: TestFact): Difference | undefined {
  const mismatches = fact.kind === 'mismatched' || fact.kind === 'killed' ? fact.mismatches : [];
  return mismatches.find((mismatch) => mismatch.kind === 'output')?.difference;
}

const VERDICTS_OF_LIMITS: Record<LimitName, Verdict> = {
  cpu: 'timeout',
  wall: 'timeout',
  memory: 'memory-limit',
  output: 'output-limit',
  disk: 'output-limit',
  processes: 'crash',
};

export function verdictOf(fact?: TestFact): Verdict {
  if (!fact || fact.kind === 'unjudged') return 'not-run';
  if (fact.kind === 'passed') return 'pass';
  if (fact.kind !== 'killed') return 'wrong-output';
  const { ending } = fact.run;
  return ending.kind === 'limit' ? VERDICTS_OF_LIMITS[ending.limit] : 'crash';
}

/** For a test's result. One that was not run, or not judged, has not failed. */
/** A dropped test costs nobody anything, so it is no failure whatever its verdict. */
export const hasFailed = ({ verdict, dropped }: Pick<TestResult, 'verdict' | 'dropped'>): boolean =>
  !dropped && verdict !== 'pass' && verdict !== 'not-run';
