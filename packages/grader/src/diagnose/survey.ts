import { scriptsOf, type Test } from '../assignment/assignment.ts';
import { type Failure, type TestFact, verdictOf } from '../model/test-fact.ts';
import type { Clues } from './cluster.ts';
import { type Evidence, type Locator, locate, type Subject } from './locators/locator.ts';
import type { ConfirmedMistake } from './names/name-mistakes.ts';
import { beforeCleanUp, type Observation, withoutStop } from './observe/observation.ts';
import { reproduce } from './observe/reproduce.ts';
import { textOf } from './observe/text.ts';

/** One failing run, with what is known about it. */
export interface Case extends Clues {
  /** The failed script that is put down to this case. Probes and small inputs have none, nor has a script's second failure. */
  readonly script?: string;
  readonly run?: Observation;
  readonly evidence: Evidence;
}

/** A checker's verdict, or a failed setup, is its own explanation. A test may also ask not to be shrunk or compared again. */
export const needsExplaining = ({ explain }: Test, fact?: TestFact): fact is Failure =>
  fact?.kind === 'killed' || ((fact?.kind === 'mismatched' || fact?.kind === 'case-failed') && explain);

/** Runs the failed scripts again, the shortest first, for as long as the budget lasts. */
export async function rerunFailures({
  observer,
  scripts,
  facts,
}: Subject): Promise<Map<Test, Observation | undefined>> {
  const runs = new Map<Test, Observation | undefined>();
  for (const test of scripts) {
    const fact = facts[test.name];
    if (needsExplaining(test, fact))
      runs.set(test, await observer.budget.allow('rerun', () => reproduce(observer, test, fact)));
  }
  return runs;
}

/** What passed scripts printed is known without running them again. */
export const passingRuns = ({ tests, facts }: Subject): Observation[] =>
  scriptsOf(tests)
    .filter(({ name }) => facts[name]?.kind === 'passed')
    .map((test) => ({
      test,
      mode: {},
      passes: true,
      stdout: textOf(test.expected.stdout),
      stderr: Buffer.alloc(0),
    }));

/** A script may show two failures: wrong output, and then a crash or a hang. */
export async function casesOfScript(
  subject: Subject,
  locators: readonly Locator[],
  test: Test,
  run?: Observation,
): Promise<Case[]> {
  const { name } = test;
  const symptom = verdictOf(subject.facts[name]);
  if (!run || run.passes) return [{ input: name, script: name, symptom, isUnexamined: true, evidence: {} }];
  const stopCase = run.stop && {
    ...caseOf(subject, `${name}, stopping`, run, await locate(subject, locators, run)),
    symptom,
  };
  // A driver that survives a crash prints a wrong line about it, which is no second failure.
  if (stopCase && (!run.differenceKind || run.stopped === 'survived')) return [{ ...stopCase, script: name }];

  const output = withoutStop(run);
  const outputCase = caseOf(subject, name, output, await locate(subject, locators, output));
  // Once a call has spoilt the state, a later crash may just follow from that. If not, another script will show it.
  if (!stopCase || (outputCase.faultyCall && run.stopped === 'midway'))
    return [{ ...outputCase, script: name }];
  return run.stopped === 'at-end'
    ? [{ ...outputCase, script: name }, stopCase]
    : [{ ...stopCase, script: name }, outputCase];
}

export async function caseOfProbe(
  subject: Subject,
  locators: readonly Locator[],
  { mistake, shownBy }: ConfirmedMistake,
): Promise<Case[]> {
  const cases: Case[] = [];
  for (const run of shownBy.map(beforeCleanUp))
    cases.push(
      caseOf(
        subject,
        `probe ${mistake.name} ${cases.length}`,
        run,
        await locate(subject, locators, run, { mistake }),
      ),
    );
  return cases;
}

export function caseOf({ reference }: Subject, input: string, run: Observation, evidence: Evidence): Case {
  const { mistake, ruledOut, fault, formatting, callKey, repair } = evidence;
  return {
    input,
    run,
    evidence,
    stoppingPlace: run.stop?.signature,
    memoryError: fault?.locations[0]?.method === 'memory-check' ? fault.origin : undefined,
    mistake: mistake?.name,
    ruledOut,
    repair: repair && repairKeyOf(repair),
    faultyCall: callKey,
    // In a reference's transcript, each kind of line belongs to one operation. Other output has no such structure.
    symptom: formatting ?? (reference ? run.differenceKind : undefined) ?? run.test.case ?? wrongPartOf(run),
  };
}

/** Different code writes stdout, stderr and each file, so a difference in one says nothing of the others. */
const wrongPartOf = ({ difference }: Observation): string =>
  !difference || difference.stream === 'stdout'
    ? 'wrong-output'
    : `wrong ${difference.file ?? difference.stream}`;

export const repairKeyOf = ({ edit }: NonNullable<Evidence['repair']>): string => `${edit.file}:${edit.line}`;
