import { outputDependsOnlyOnInput } from '../../assignment/assignment.ts';
import type { Reference } from '../../model/reference.ts';
import type { Named, Namer } from '../names/name-mistakes.ts';
import type { Oracle } from '../runs/oracle.ts';
import { type Run, withoutEnd } from '../runs/run.ts';
import { BUDGET, type Runs } from '../runs/runs.ts';
import { canBeCut, cutDown, isSmall } from '../runs/small-script.ts';
import { absorb, type Found, foundByCutting, foundByProbes } from './found.ts';
import { KnownCauses } from './known-causes.ts';
import { mergeSameState } from './merge-same-state.ts';

/** The most scripts that are cut down, for crashes and hangs, and for wrong output. */
const MAX_STOPS = 5;
const MAX_SYMPTOMS = 7;
/** One symptom may come from several bugs. It is looked into this often. */
const LOOKS_AT_A_SYMPTOM = 2;

export interface Helpers {
  readonly oracle?: Oracle;
  readonly reference?: Reference;
  readonly namer?: Namer;
}

/** The causes of one submission's failures. `tests` are the runs of the tests, the shortest first. */
export async function findCauses(
  runs: Runs,
  tests: readonly Run[],
  { oracle, reference, namer }: Helpers,
): Promise<KnownCauses> {
  const known = new KnownCauses(runs.spectrum, namer?.mistaken);
  const failed = tests.filter(({ passes }) => !passes);
  const shrunk = async (test: Run, keeps: (run: Run) => boolean) =>
    oracle && canBeCut(test) ? cutDown(runs, test, keeps, oracle, reference) : [test];

  function addNamed(named: Named): Found {
    const cause = foundByProbes(named);
    const same =
      known.all.find(({ mistake }) => mistake?.name === named.mistake.name) ??
      known.stoppingLike(cause.shown);
    if (!same) known.all.push(cause);
    return same ?? cause;
  }

  async function lookInto(whole: Run, symptom: string): Promise<void> {
    // Where the program stops like this even after right output, the wrong output has another cause.
    const test = known.stoppingLike(whole)?.shown.symptoms.length === 0 ? withoutEnd(whole) : whole;
    const beyond = known.all.filter((cause) => known.differs(cause, test, symptom));
    const hasSymptom = (run: Run) =>
      run.symptoms.includes(symptom) &&
      (!run.stop || test.stop !== undefined) &&
      beyond.every((cause) => known.differs(cause, run, symptom));
    const name = (run: Run) => (run.symptoms[0] === symptom ? namer?.like(runs, run, tests) : undefined);
    const atOnce = await name(test);
    const cause = {
      ...foundByCutting(atOnce ? [test] : await shrunk(test, hasSymptom)),
      tests: new Set([whole]),
    };
    const named = atOnce ?? (cause.shown === test ? undefined : await name(cause.shown));
    const evidence = { ...cause, symptoms: new Set([symptom]) };
    if (named) return absorb(addNamed(named), { ...evidence, smallest: [], failing: [] });
    const same = known.repeatedBy(cause.shown, symptom) ?? (test.wasSkipped && known.onPathOf(cause.shown));
    if (same) absorb(same, evidence);
    else known.all.push(cause);
  }

  for (const named of (await namer?.fromProbes(runs)) ?? []) addNamed(named);

  // A mistake may first go wrong just as another bug does, and would then never be looked into.
  for (const test of failed.filter(({ stop, test }) => !stop && test.explain)) {
    const named =
      runs.spent < BUDGET * 0.6 && !known.isNamedIn(test) && (await namer?.like(runs, test, tests));
    if (named) addNamed(named).tests.add(test);
  }

  // A crash or a hang is told from another by where it stops.
  const signatureOf = ({ stop }: Run) => stop?.signature;
  for (const [test] of commonestFirst(failed.filter(signatureOf), signatureOf).slice(0, MAX_STOPS)) {
    if (!known.stoppingLike(test))
      known.all.push(foundByCutting(await shrunk(test, (run) => signatureOf(run) === signatureOf(test))));
  }

  let left = MAX_SYMPTOMS;
  for (const alike of leadsIn(
    failed.filter(({ test }) => test.explain),
    oracle !== undefined,
  )) {
    const lead = alike.find(({ test, symptom }) => !known.explain(test, symptom));
    if (lead && left-- > 0 && runs.spent < BUDGET) await lookInto(lead.test, lead.symptom);
  }
  known.mergeAlike();
  if (oracle) await mergeSameState(runs, known.all, oracle, reference);
  return known;
}

/** Groups of one symptom. First symptoms come first. A later one is a cause only if it can be had without the first. */
function leadsIn(tests: readonly Run[], withLater: boolean) {
  const leads = (some: readonly Run[], from: number, to?: number) =>
    commonestFirst(
      some.flatMap((test) => test.symptoms.slice(from, to).map((symptom) => ({ test, symptom }))),
      ({ symptom }) => symptom,
    );
  const small = tests.filter(
    ({ test }) => withLater && outputDependsOnlyOnInput(test) && isSmall(String(test.script)),
  );
  return [...Array.from({ length: LOOKS_AT_A_SYMPTOM }, () => leads(tests, 0, 1)).flat(), ...leads(small, 1)];
}

/** The items in groups of one key, the largest group first. */
function commonestFirst<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items)
    groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item] as [T, ...T[]]);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
