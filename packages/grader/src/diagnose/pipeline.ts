import { outputDependsOnlyOnInput } from '../assignment/assignment.ts';
import type { CauseFact } from '../model/facts.ts';
import { cluster } from './cluster.ts';
import { type Confirmed, confirm } from './confirm.ts';
import { describe } from './describe.ts';
import { crashValues } from './locators/crash-values.ts';
import { faultyCall } from './locators/faulty-call.ts';
import { formatting } from './locators/formatting.ts';
import { knownMistake } from './locators/known-mistake.ts';
import { type Locator, locate, type Subject } from './locators/locator.ts';
import { memoryError } from './locators/memory-error.ts';
import { outputCall } from './locators/output-call.ts';
import { repair } from './locators/repair.ts';
import { stackTrace } from './locators/stack-trace.ts';
import { type Observation, withoutStop } from './observe/observation.ts';
import { isShort, textOf } from './observe/text.ts';
import type { Oracle } from './shrink/oracle.ts';
import { shrinkInput } from './shrink/shrink-input.ts';
import {
  type Case,
  caseOf,
  caseOfProbe,
  casesOfScript,
  passingRuns,
  repairKeyOf,
  rerunFailures,
} from './survey.ts';

/** Five bugs are shown. A few more are looked into, since some turn out to be the same. */
const MAX_INVESTIGATIONS = 8;

/** A case that has been shrunk, confirmed and seen by every locator, and so can stand for its cause. */
interface Example extends Case {
  readonly confirmed: Confirmed;
}

/** The causes of one submission's failures. README.md in this folder describes the stages. */
export async function findCauses(
  subject: Subject,
  oracle?: Oracle,
  explainsBriefly = false,
): Promise<CauseFact[]> {
  const { observer, namer } = subject;
  const runs = await rerunFailures(subject);
  const mistakes =
    (await observer.budget.allow('probes', async (hasLeft) => namer?.fromProbes(observer, hasLeft))) ?? [];

  // The cheap locators see every failed script. The rest see one small input for each cause.
  const testRuns = [...[...runs.values()].flatMap((run) => run ?? []), ...passingRuns(subject)];
  const callLocator = faultyCall(subject);
  const budgetedCall: Locator = (run, known) =>
    observer.budget.allow('faultyCall', () => callLocator(run, known));
  const cheap = [knownMistake(subject, mistakes, testRuns), formatting(subject)];
  const costly = explainsBriefly ? [] : [crashValues(subject), repair(subject)];
  const all = [
    ...cheap,
    callLocator,
    stackTrace(subject),
    memoryError(subject),
    outputCall(subject),
    ...costly,
  ];

  let cases: (Case | Example)[] = [];
  for (const [test, run] of runs)
    cases.push(...(await casesOfScript(subject, [...cheap, budgetedCall], test, run)));
  // A probe's script is the clearest example of its mistake, so probes go first.
  for (const mistake of mistakes.toReversed())
    cases.unshift(...(await caseOfProbe(subject, [callLocator], mistake)));

  const tried = new Set<string>();
  let left = MAX_INVESTIGATIONS;
  while (true) {
    const open = cluster(cases).filter((group) => !group.some(({ input }) => tried.has(input)));
    const [next] = open
      .sort((a, b) => scriptsIn(b).length - scriptsIn(a).length)
      .filter((group) => left > 0 || isMissingFeature(group));
    const first = next?.[0];
    if (!first?.run) break;
    tried.add(first.input);
    if (!isMissingFeature([first])) left--;
    const smaller = await smallerRuns(subject, first, first.run, callLocator, oracle);
    const example = await exampleOf(subject, all, first, scriptsIn(next ?? []).length, smaller);
    if (example) cases = [...cases.map((each) => withRepairOf(example, each)), example];
  }
  return cluster(cases).flatMap(causeOf);
}

/** Confirms one of a case's smaller runs, and gives it to every locator. `scriptCount` is the size of the case's cluster. */
async function exampleOf(
  subject: Subject,
  locators: readonly Locator[],
  { input, faultyCall, symptom, evidence: { mistake } }: Case,
  scriptCount: number,
  smaller: readonly Observation[],
): Promise<Example | undefined> {
  const confirmed = await confirm(subject.observer, smaller);
  if (!confirmed) return undefined;
  const { run } = confirmed;
  const evidence = await locate(subject, locators, run, { mistake, scriptCount });
  // A small input may fail in another way than its test, and must not tie its cause to that other one by likeness.
  return {
    ...caseOf(subject, input, run, evidence),
    smallInput: `${run.stop?.signature} ${outputDependsOnlyOnInput(run.test) ? textOf(run.test.script) : input}`,
    faultyCall,
    symptom,
    confirmed,
  };
}

/** Marks a case whose script the example's repair fixes too, so that the two are clustered. */
const withRepairOf = ({ evidence: { repair } }: Example, each: Case): Case =>
  repair?.scripts.includes(each.script ?? '') && !each.repair
    ? { ...each, repair: repairKeyOf(repair) }
    : each;

/** From the run of a case's own script to that of the smallest which fails in the same way. */
async function smallerRuns(
  { observer }: Subject,
  first: Case,
  run: Observation,
  callLocator: Locator,
  oracle?: Oracle,
): Promise<Observation[]> {
  // A test's own input is surely valid, so a short one is best left as it is.
  if (!oracle || first.mistake || isShort(textOf(run.test.script))) return [run];
  const failsAlike = async (other: Observation) => {
    if (run.stop) return other.stop?.signature === run.stop.signature;
    if (other.differenceKind !== run.differenceKind || other.stopped === 'survived') return false;
    return !first.faultyCall || (await callLocator(withoutStop(other), {}))?.callKey === first.faultyCall;
  };
  const runs = await shrinkInput(observer, run, oracle, failsAlike);
  return run.stop ? runs : runs.map(withoutStop);
}

function causeOf(group: readonly (Case | Example)[]): CauseFact[] {
  const examples = group.filter((each): each is Example => 'confirmed' in each);
  // A name says most, and then a stack trace. Evidence of any example holds for the cause, but it is shown on one.
  const shown =
    examples.find(({ mistake }) => mistake) ?? examples.find(({ evidence }) => evidence.fault) ?? examples[0];
  const scripts = scriptsIn(group);
  if (!shown) return [];
  const [repair] = examples
    .flatMap(({ evidence }) => evidence.repair ?? [])
    .filter(({ isTied }) => !isTied)
    .sort((a, b) => b.scripts.length - a.scripts.length);
  const [first = [], ...others] = group
    .filter(({ script }) => script)
    .map(({ evidence }) => evidence.forgivenBy ?? []);
  const forgivenBy = first.find((setting) => others.every((settings) => settings.includes(setting)));
  return [{ ...describe(shown.confirmed, { ...shown.evidence, repair }), forgivenBy, scripts }];
}

const scriptsIn = (group: readonly Case[]): string[] => group.flatMap(({ script }) => script ?? []);

const isMissingFeature = (group: readonly Case[]) => group[0]?.evidence.mistake?.isMissingFeature === true;
