import { checkFact, undefinedSymbols } from '../../execute/inspect-build.ts';
import { describeBuildFailure } from '../../execute/judges/describe-failure.ts';
import { COMMAND_NOT_FOUND } from '../../model/ending.ts';
import { GraderError, messageOf } from '../../model/errors.ts';
import {
  type BuildFact,
  type BuildFailure,
  type Examined,
  MEMORY_CHECKS,
  type MemoryFact,
} from '../../model/facts.ts';
import type { Note } from '../../model/results.ts';
import { isFailure } from '../../model/test-fact.ts';
import { logSuppressed } from '../../model/text/debug.ts';
import { checkMemory } from './check-memory.ts';
import { type Context, requireControl } from './context.ts';
import { withSkippedScripts } from './memory-scripts.ts';
import { notesOnRefusals } from './refusal-notes.ts';
import { adviceOn, measureTests } from './run-measure.ts';
import { runTests } from './run-tests.ts';
import { notesOnFailedStarts, notesOnNondeterminism } from './test-notes.ts';

const NOTHING_RAN = { tests: {}, failedChecks: {}, symbols: [], memory: {}, unjudged: {}, causes: [] };

const NOT_EXPLAINED: Note = {
  kind: 'not-explained',
  text: 'the search for a small failing script broke off. No points depend on it',
};

/** Whether installing something, or a quieter machine, could fix a failed build. */
export const isPossiblyEnvironmentFailure = ({ failure }: Pick<BuildFact, 'failure'>): boolean =>
  failure !== undefined &&
  (failure.clues.notFound !== undefined ||
    failure.ending.kind !== 'exit' ||
    failure.ending.status === COMMAND_NOT_FOUND);

/** Everything that is run for one submission, in order. */
export async function gatherFacts(context: Context): Promise<Examined> {
  const { program, build, cache } = context;
  const built = { files: program.plan.chosen, build };
  if (build.failure) {
    await context.controls.build(program.plan.language);
    const isProvisional = isPossiblyEnvironmentFailure(build);
    const notes = [...context.notes, ...(isProvisional ? [noteOnBuild(build.failure)] : [])];
    return { ...NOTHING_RAN, ...built, status: 'build-failed', notes, isProvisional };
  }

  const unjudged: Record<string, string> = {};
  const orPending: OrPending = (name, work) =>
    work().catch((error) => {
      if (!(error instanceof GraderError)) logSuppressed(error);
      unjudged[name] ??= messageOf(error);
      return undefined;
    });
  const inspected = await inspect(context, orPending);
  const visible = await runTests(context, false);
  const memory: Record<string, MemoryFact> = {};
  const hasStopped = program.assignment.tests.some(({ name, hidden }) => !hidden && !visible[name]);
  if (!hasStopped)
    await orPending(MEMORY_CHECKS, async () =>
      checkMemory(context, await withSkippedScripts(context, visible), memory),
    );
  const { causes, isComplete } = await explain(context, visible);
  const refused = await notesOnRefusals(context, visible).catch(logSuppressed);
  const measures = hasStopped ? [] : (program.assignment.config.measures ?? []);
  const advice: Record<string, string> = {};
  // No points depend on advice, so an error in getting it is only logged.
  for (const measure of measures)
    advice[measure.name] = (await adviceOn(context, measure, visible).catch(logSuppressed)) ?? '';
  // Last, since without a sandbox a program could keep a hidden script and print it where its author can see.
  const tests = { ...visible, ...(await runTests(context, true)) };
  const measured: Record<string, Record<string, number>> = {};
  for (const measure of measures.filter(({ run }) => run)) {
    const taken = await orPending(measure.name, () => measureTests(context, measure, tests));
    measured[measure.name] = taken?.values ?? {};
    advice[measure.name] = [taken?.advice, advice[measure.name]].filter(Boolean).join('\n');
  }
  const varying = await notesOnNondeterminism(context, visible).catch(logSuppressed);

  const notes: Note[] = [
    ...context.notes,
    ...(isComplete ? [] : [NOT_EXPLAINED]),
    ...notesOnFailedStarts(program, visible),
    ...(refused ?? []),
    ...(varying ?? []),
    ...Object.entries(unjudged).map(
      ([name, reason]) =>
        ({ kind: 'points-pending', text: `${name} could not be judged: ${reason}` }) as const,
    ),
  ];
  const isProvisional = cache.hasProvisionalFacts || !varying || Object.keys(unjudged).length > 0;
  return {
    ...built,
    ...inspected,
    status: 'graded',
    notes,
    tests,
    memory,
    measured,
    advice,
    unjudged,
    causes,
    isProvisional,
  };
}

function noteOnBuild(failure: BuildFailure): Note {
  const { notFound } = failure.clues;
  const text = notFound
    ? `the build needs ${notFound}, which is neither in the submission nor on this machine`
    : describeBuildFailure(failure);
  return { kind: 'build-may-be-ours', text };
}

/** A part that cannot be judged costs no other part its points. It gives undefined, and why is recorded by its name. */
type OrPending = <T>(name: string, work: () => Promise<T>) => Promise<T | undefined>;

async function inspect(context: Context, orPending: OrPending) {
  const { program, cache, keys, controls } = context;
  const { checks, forbidden } = program.assignment.config;
  const failedChecks: Record<string, string> = {};
  for (const check of checks)
    await orPending(check.name, async () => {
      const log = await cache.cached(keys.check(check), () => checkFact(program, check));
      if (log === null) return;
      await requireControl(context, keys.check(check), () => controls.check(check));
      failedChecks[check.name] = log;
    });
  const symbols =
    forbidden &&
    (await orPending('forbidden-calls', () =>
      cache.cached(keys.symbols(forbidden.objects), () => undefinedSymbols(program, forbidden.objects)),
    ));
  return { failedChecks, symbols: symbols ?? [] };
}

/** No points depend on an explanation, so an error in finding one is only logged. What it leaves is not cached. */
async function explain({ program, cache, keys, explainer }: Context, facts: Examined['tests']) {
  if (!explainer || !Object.values(facts).some(isFailure)) return { causes: [], isComplete: true };
  return cache.cached(
    keys.explanations(explainer.scripts, facts),
    () =>
      explainer.explain(program, facts).catch((error) => {
        logSuppressed(error);
        return { causes: [], isComplete: false };
      }),
    ({ isComplete }) => !isComplete,
  );
}
